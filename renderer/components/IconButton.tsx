import { ActionIcon, Tooltip, type ActionIconProps } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import { memo, type ComponentProps, type ReactNode } from 'react';

type Props = { label: string; icon: Icon } & ActionIconProps &
  Omit<ComponentProps<'button'>, keyof ActionIconProps>;

export const IconButton = memo(function IconButton({
  label,
  icon: Glyph,
  ...props
}: Props): ReactNode {
  return (
    <Tooltip label={label} openDelay={500}>
      <ActionIcon variant="subtle" color="gray" aria-label={label} {...props}>
        <Glyph size={16} aria-hidden />
      </ActionIcon>
    </Tooltip>
  );
});
