/** Part of every stored result's key. Raise it when a change alters a result or its layout. */
export const ENGINE_VERSION: number = 5;
