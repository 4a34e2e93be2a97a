import { Alert } from '@mantine/core';
import { memo, type ReactNode } from 'react';
import { wholeRecordsOf, type Block } from '../../app/blocks';
import { Chart } from './Chart';
import { DataTable } from './DataTable';
import { MapChart } from './MapChart';
import { MoreFields } from './MoreFields';
import { Tiles } from './Tiles';

interface Props {
  blocks: Block[];
  /** Those that hold the tables in full, if `blocks` is a selection. */
  wholeBlocks?: () => Block[];
  /** The file of the table that has the controls; by default, the first. */
  actionsOf?: string;
  rowActions?: (index: number) => ReactNode;
}

export const Blocks = memo(function Blocks({
  blocks,
  wholeBlocks,
  actionsOf,
  rowActions,
}: Props): ReactNode {
  const withActions = blocks.find(
    (block) => 'table' in block && (!actionsOf || block.file === actionsOf),
  );
  return blocks.map((block, at) => {
    if ('text' in block && block.isMethod)
      return (
        <MoreFields key={at} label="Method and limits" hasError={false}>
          <p className="prose">{block.text}</p>
        </MoreFields>
      );
    if ('text' in block) {
      return block.isWarning ? (
        <Alert key={at} color="orange" p="xs">
          {block.text}
        </Alert>
      ) : (
        <p key={at} className={block.isConclusion ? 'answer' : 'prose'}>
          {block.label && <strong>{block.label}. </strong>}
          {block.text}
        </p>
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
