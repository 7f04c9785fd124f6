import type { CheckedStudy } from '../../study/schema'
import type { Preset } from '../compare/presets'

export const variableLifePresets: (study: CheckedStudy) => Preset[] = () => []
