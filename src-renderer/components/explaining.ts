import { inject, type InjectionKey } from 'vue'
import type { FigureAddress } from '../../src-main/exhibits/explain/explanation'

/** Lets any table below offer its figures for explanation. */
export interface Explaining {
  readonly figure: FigureAddress | null
  keys(exhibit: string): readonly string[]
  explain(figure: FigureAddress): void
}

export const EXPLAINING: InjectionKey<Explaining> = Symbol('explaining')

export const useExplaining = (): Explaining =>
  inject(EXPLAINING, { figure: null, keys: () => [], explain: () => {} })
