import { create } from 'zustand';

/** The explanation of the field under the pointer or the caret, for the status bar. */
export const useFieldHelp = create<{ hovered?: string; focused?: string }>(() => ({}));

export function explains(
  help: string,
): Record<'onMouseEnter' | 'onMouseLeave' | 'onFocus' | 'onBlur', () => void> {
  return {
    onMouseEnter: () => useFieldHelp.setState({ hovered: help }),
    onMouseLeave: () => useFieldHelp.setState({ hovered: undefined }),
    onFocus: () => useFieldHelp.setState({ focused: help, hovered: undefined }),
    onBlur: () => useFieldHelp.setState({ focused: undefined }),
  };
}
