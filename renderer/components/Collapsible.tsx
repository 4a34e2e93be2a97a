import { IconAlertCircle, IconChevronRight } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';

interface Props {
  name: string;
  summary?: string;
  lead?: ReactNode;
  controls?: ReactNode;
  startsOpen?: boolean;
  hasError?: boolean;
  isDimmed?: boolean;
  children: ReactNode;
}

/** A section that folds away. Once opened, its fields stay mounted, so that half-typed text survives. */
export function Collapsible({
  name,
  summary,
  lead,
  controls,
  startsOpen,
  hasError,
  isDimmed,
  children,
}: Props): ReactNode {
  const [isOpen, setOpen] = useState(Boolean(startsOpen));
  const [wasOpened, setWasOpened] = useState(isOpen);
  if (isOpen && !wasOpened) setWasOpened(true);
  return (
    <section className="collapsible" aria-label={name} data-dimmed={isDimmed}>
      <div className="collapsible-head">
        <button
          type="button"
          className="collapsible-toggle"
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          <IconChevronRight size={14} className="chevron" />
          <span className="two-lines">
            <strong>
              {lead}
              {name}
            </strong>
            {summary && <small>{summary}</small>}
          </span>
          {hasError && (
            <IconAlertCircle size={16} className="error-icon" aria-label="has an error" />
          )}
        </button>
        {controls}
      </div>
      <div className="collapsible-body" hidden={!isOpen}>
        {wasOpened && children}
      </div>
    </section>
  );
}
