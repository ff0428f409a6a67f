/**
 * A trait: which elements `filter(a, p)` has depends on their values. So a write can change that, and stepping
 * through it a second time calls `p` again.
 */
export const JUDGED = 16384;
