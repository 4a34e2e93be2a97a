import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatShort } from '../../app/basics/format';
import { closingMasksDeg, lacksCoverage, type RadioService } from '../../app/radio/results';
import { LINK_FIELDS, linksOf, radioProblems } from '../../app/radio/settings';
import { AnalysisView } from '../analyses/AnalysisView';
import type { ViewProps } from '../analyses/settings';
import { NumberField } from '../components/NumberField';
import { RowButton } from '../components/SmallButtons';
import { errorAt } from '../editor/problems';
import { openFile } from '../import/importActions';
import { askFrom } from '../search/familySearch';
import { showTopic } from '../state/session';
import { applyMasks, editRadio, editRadioLinks } from './radioActions';
import { RadioChoice, RadioStart } from './RadioChoice';

const DISH = {
  ...LINK_FIELDS.dishM,
  label: 'Dish',
  help: 'The diameter of the user’s terminal. It sets the downlink’s G/T, and with a transmit power the uplink’s EIRP.',
};
const REQUIRED = {
  ...LINK_FIELDS.requiredMbps,
  help: 'The downlink counts as closed only at this rate or more.',
};

function gapRemedy(scenario: ViewProps['scenario'], service: RadioService): ReactNode {
  return (
    lacksCoverage(service) && (
      <div className="toolbar">
        <Button variant="light" onClick={() => askFrom(scenario)}>
          Find a design with no gaps at this mask…
        </Button>
      </div>
    )
  );
}

function maskButton(service: RadioService, at: number): ReactNode {
  const masksDeg = closingMasksDeg(service);
  const label =
    masksDeg.length > 1 ? 'Use these masks' : `Use ${formatShort(masksDeg[0] ?? 0)}° as the mask`;
  // One button serves all shells, in the first row that has a mask.
  return (
    at === masksDeg.findIndex(Boolean) && (
      <RowButton label={label} onClick={() => applyMasks(service.shells, masksDeg)}>
        {label}
      </RowButton>
    )
  );
}

export function RadioView({ scenario }: ViewProps): ReactNode {
  const { radio } = scenario;
  if (!radio || !linksOf(radio).length) return <RadioStart />;
  const problems = radioProblems(radio);
  return (
    <>
      <AnalysisView
        name="radio"
        scenario={scenario}
        actions={(service) => gapRemedy(scenario, service)}
        actionsOf="radio-masks"
        rowActions={maskButton}
      >
        <RadioChoice radio={radio} />
        <NumberField
          field={DISH}
          value={(radio.userDown ?? radio.userUp)?.dishM}
          blank="none"
          error={errorAt(problems, 'radio', 'userDown', 'gOverTDbK')}
          onChange={(dishM?: number) => editRadioLinks(['userDown', 'userUp'], { dishM })}
        />
        {radio.userDown && (
          <NumberField
            field={REQUIRED}
            value={radio.userDown.requiredMbps}
            blank="0"
            error={errorAt(problems, 'radio', 'userDown', 'requiredMbps')}
            onChange={(requiredMbps?: number) => editRadioLinks(['userDown'], { requiredMbps })}
          />
        )}
      </AnalysisView>
      <div className="toolbar">
        <Button variant="default" onClick={() => showTopic('network', 'budget')}>
          Edit every value in the link budget
        </Button>
        {radio.rainGrid ? (
          <Button variant="default" onClick={() => editRadio(() => ({ rainGrid: undefined }))}>
            Remove the rain grid “{radio.rainGrid.name}”
          </Button>
        ) : (
          <Button variant="default" onClick={() => openFile(undefined, { gridValues: 'rain' })}>
            Import ITU’s rain grid…
          </Button>
        )}
      </div>
    </>
  );
}
