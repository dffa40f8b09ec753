import { getContext } from 'svelte';
import type { Model } from './model.svelte';

const KEY = Symbol('model');

/** The context to mount the window with. */
export const contextOf = (model: Model): Map<symbol, Model> => new Map([[KEY, model]]);

/** Gives the window's model. Call it while a component starts. */
export const getModel = (): Model => getContext<Model>(KEY);
