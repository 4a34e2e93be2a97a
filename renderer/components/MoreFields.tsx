import { useState, type ReactNode } from 'react';

/** Fields that are needed less often. An error among them opens them. */
export function MoreFields({
  label,
  hasError,
  children,
}: {
  label: string;
  hasError: boolean;
  children: ReactNode;
}): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const [wasOpened, setWasOpened] = useState(false);
  if (hasError && !isOpen) setOpen(true);
  if (isOpen && !wasOpened) setWasOpened(true);
  return (
    <details
      className="more"
      open={isOpen}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary>{label}</summary>
      <div className="stack">{wasOpened && children}</div>
    </details>
  );
}
