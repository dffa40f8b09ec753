/** The tabs below the graph. A document records which one was open. */
export const TABS = ['Sequence', 'Signs', 'Bisection', 'Matrix', 'Methods', 'Complex', 'Parameter'] as const;
export type Tab = (typeof TABS)[number];
