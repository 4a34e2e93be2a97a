import { useId, type ReactNode } from 'react';
import { capitalised } from '../../app/basics/format';
import { explains } from './fieldHelp';

interface ControlProps {
  id: string;
  'aria-describedby': string;
}

export interface RowProps {
  label: string;
  help: string;
  error?: string;
  /** Under the row, such as a derived value. */
  note?: ReactNode;
  /** A word on the value, such as where it came from. */
  tag?: string;
  isWide?: boolean;
}

interface Props extends RowProps {
  slider?: ReactNode;
  control: (props: ControlProps) => ReactNode;
}

export function FieldError({ children }: { children: ReactNode }): ReactNode {
  return (
    <p className="field-error" role="alert">
      {children}
    </p>
  );
}

export function FieldRow({
  label,
  help,
  error,
  note,
  tag,
  isWide,
  slider,
  control,
}: Props): ReactNode {
  const id = useId();
  return (
    <div className="field" data-wide={isWide} {...explains(`${label}: ${help}`)}>
      <label htmlFor={id} data-tag={tag}>
        {label}
      </label>
      {control({ id, 'aria-describedby': `${id}-help` })}
      <span id={`${id}-help`} hidden>
        {error} {tag && `${capitalised(tag)}.`} {help}
      </span>
      {(slider || note) && (
        <div className="field-below">
          {slider}
          {note && <p className="derived">{note}</p>}
        </div>
      )}
      {error && <FieldError>{capitalised(error)}</FieldError>}
    </div>
  );
}
