import { ActionIcon, Popover } from '@mantine/core';
import { IconInfoCircle } from '@tabler/icons-react';
import type { ReactNode } from 'react';

interface Props {
  /** What it explains, for a screen reader. */
  about?: string;
  /** A paragraph each. */
  texts: (string | undefined | false)[];
}

/** Method and caveats, one click away. */
export function Info({ about, texts }: Props): ReactNode {
  const paragraphs = [...new Set(texts)].filter(Boolean);
  if (!paragraphs.length) return null;
  return (
    <Popover width={440} position="bottom" shadow="md" withArrow trapFocus returnFocus>
      <Popover.Target>
        <ActionIcon
          className="info"
          variant="subtle"
          color="gray"
          aria-label={about ? `About: ${about}` : 'Method and limits'}
        >
          <IconInfoCircle size={16} aria-hidden />
        </ActionIcon>
      </Popover.Target>
      <Popover.Dropdown className="explanation stack" tabIndex={0} data-autofocus>
        {paragraphs.map((text, at) => (
          <p key={at}>{text}</p>
        ))}
      </Popover.Dropdown>
    </Popover>
  );
}
