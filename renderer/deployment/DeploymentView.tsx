import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { listedOrders, recommendedOrder, type Orders } from '../../app/analyses/order';
import { blocksOf, type ResultOf } from '../../app/analyses/registry';
import type { Block } from '../../app/blocks';
import { isPriced, type Prices } from '../../app/deployment/prices';
import { AnalysisView, analysisViews } from '../analyses/AnalysisView';
import type { ViewProps } from '../analyses/settings';
import { MetricSelect } from '../components/MetricSelect';
import { PriceField, PriceFields } from '../components/PriceFields';
import { RowButton } from '../components/SmallButtons';
import { Topics } from '../components/Topics';
import { edit } from '../state/editor';
import { useSession } from '../state/session';

const setPrices = (cost: Prices, gesture?: string): void =>
  edit((draft) => ({ ...draft, cost }), gesture);

const applyOrder = (stageOrder: number[]): void =>
  edit((draft) => ({ ...draft, analysis: { ...draft.analysis, stageOrder } }));

function advice(orders: Orders): ReactNode {
  const { isPresent, stageOrder } = recommendedOrder(orders);
  return (
    !isPresent && (
      <div className="toolbar">
        <Button onClick={() => applyOrder(stageOrder)}>Apply the recommended order</Button>
      </div>
    )
  );
}

function orderButton(orders: Orders, row: number): ReactNode {
  const order = listedOrders(orders)[row];
  return (
    !order.isPresent && (
      <RowButton
        label={`Apply the order of rank ${orders.orders.indexOf(order) + 1}`}
        onClick={() => applyOrder(order.stageOrder)}
      >
        Apply
      </RowButton>
    )
  );
}

/** The form shows the prices. */
function withoutPrices(study: ResultOf<'cost'>): Block[] {
  return isPriced(study.prices)
    ? blocksOf(study).filter((block) => !('file' in block && block.file === 'cost-prices'))
    : [
        {
          text: 'Enter your prices, in millions, to see the cost by year, by category and by stage.',
        },
      ];
}

export function DeploymentView({ scenario }: ViewProps): ReactNode {
  const metric = useSession((session) => session.metric);
  const pricing = { prices: scenario.cost, onChange: setPrices };
  const views = {
    stages: (
      <AnalysisView name="stages" scenario={scenario} metric={metric}>
        <MetricSelect mode={scenario.coverage.mode} />
      </AnalysisView>
    ),
    order: (
      <AnalysisView name="order" scenario={scenario} actions={advice} rowActions={orderButton} />
    ),
    launches: (
      <AnalysisView
        name="launches"
        scenario={scenario}
        further={
          <>
            <PriceField name="missionYears" {...pricing} />
            <PriceField name="satelliteLifeYears" {...pricing} />
          </>
        }
      />
    ),
    cost: (
      <AnalysisView
        name="cost"
        scenario={scenario}
        present={withoutPrices}
        aside={() => (
          <section className="card stack" aria-label="Prices">
            <PriceFields {...pricing} />
          </section>
        )}
      />
    ),
  };
  return <Topics tab="deployment" views={{ ...analysisViews('deployment', scenario), ...views }} />;
}
