import { useId, type ReactNode } from 'react';
import { capitalised } from '../../app/basics/format';
import { explains } from './fieldHelp';

export interface ControlProps {
  id: string;
  'aria-describedby': string;
}

interface Props {
  label: string;
  help: string;
  error?: string;
  /** Under the row, such as a slider or a derived value. */
  below?: ReactNode;
  isWide?: boolean;
  control: (props: ControlProps) => ReactNode;
}

export function FieldRow({ label, help, error, below, isWide, control }: Props): ReactNode {
  const id = useId();
  return (
    <div className="field" data-wide={isWide} {...explains(`${label}: ${help}`)}>
      <label htmlFor={id}>{label}</label>
      {control({ id, 'aria-describedby': `${id}-help` })}
      <span id={`${id}-help`} hidden>
        {error} {help}
      </span>
      {below && <div className="field-below">{below}</div>}
      {error && (
        <p className="field-error" role="alert">
          {capitalised(error)}
        </p>
      )}
    </div>
  );
}
