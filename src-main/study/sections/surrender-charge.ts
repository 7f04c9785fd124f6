import { amount, section } from '../fields'

export const surrenderCharge = section({
  /** Baillie's k. Absent: the largest that keeps to the legal minimum. */
  k: amount(0, 0.5).optional(),
})
