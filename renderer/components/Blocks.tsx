import { Alert } from '@mantine/core';
import { Fragment, memo, type ReactNode } from 'react';
import { answerOf, isMethod, wholeRecordsOf, type Block } from '../../app/blocks';
import { Chart } from './Chart';
import { DataTable } from './DataTable';
import { Info } from './Info';
import { MapChart } from './MapChart';
import { Tiles } from './Tiles';

interface Props {
  blocks: Block[];
  /** Those that hold the tables in full, if `blocks` is a selection. */
  wholeBlocks?: () => Block[];
  /** Controls that follow the opening sentences. */
  afterAnswer?: ReactNode;
  /** The file of the table that has the controls; by default, the first. */
  actionsOf?: string;
  rowActions?: (index: number) => ReactNode;
}

export const Blocks = memo(function Blocks({
  blocks,
  wholeBlocks,
  afterAnswer,
  actionsOf,
  rowActions,
}: Props): ReactNode {
  const withActions = blocks.find(
    (block) => 'table' in block && (!actionsOf || block.file === actionsOf),
  );
  const methods = blocks.filter(isMethod);
  const info = <Info texts={methods.map(({ text }) => text)} />;
  // One ⓘ holds every method. It follows the answer, or else stands where the first method would.
  const answer = answerOf(blocks);
  return blocks.map((block, at) => {
    if ('text' in block && block.isMethod)
      return (
        !answer &&
        block === methods[0] && (
          <p key={at} className="caption">
            Method and limits{info}
          </p>
        )
      );
    if ('text' in block) {
      return block.isWarning ? (
        <Alert key={at} color="orange" p="xs">
          {block.text}
        </Alert>
      ) : (
        <Fragment key={at}>
          <p className={block.isConclusion ? 'answer' : 'prose'}>
            {block.label && <strong>{block.label}. </strong>}
            {block.text}
            {block === answer && info}
          </p>
          {block === answer && afterAnswer}
        </Fragment>
      );
    }
    if ('tiles' in block)
      return <Tiles key={at} label="Figures" columns={block.tiles} values={block.values} />;
    if ('records' in block) return null;
    if ('table' in block) {
      return (
        !block.isDataOnly && (
          <DataTable
            key={block.file}
            table={block.table}
            records={() => wholeRecordsOf(block, wholeBlocks?.() ?? blocks)}
            actions={block === withActions ? rowActions : undefined}
          />
        )
      );
    }
    return (
      <div key={at} className="pair">
        {block.pictures.map(({ figure, map }, place) =>
          map ? (
            <MapChart key={place} figure={figure} readout={map.readout} />
          ) : (
            <Chart key={place} figure={figure} />
          ),
        )}
      </div>
    );
  });
});
