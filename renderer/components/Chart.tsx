import { IconPhotoDown } from '@tabler/icons-react';
import { useEffect, type ComponentProps, type ReactNode } from 'react';
import type { Figure } from '../../app/charts/figure';
import { safeFileName } from '../../app/files/fileName';
import { saveFile } from '../state/exportActions';
import { IconButton } from './IconButton';
import { Info } from './Info';
import { useEChart, type MountedChart } from './useEChart';

interface FrameProps extends MountedChart {
  title: string;
  caption?: string;
  tools?: ReactNode;
  footer?: ReactNode;
  canvasProps?: ComponentProps<'div'>;
}

export function savePng(title: string, dataUrl: string): void {
  const bytes = Uint8Array.from(atob(dataUrl.split(',')[1]), (letter) => letter.charCodeAt(0));
  saveFile(() => ({ name: safeFileName(title, '.png'), bytes }));
}

export function ChartFrame(props: FrameProps): ReactNode {
  const { frameRef, canvasRef, chartRef, height, title, caption, tools, footer, canvasProps } =
    props;
  const saveImage = (): void => savePng(title, chartRef.current!.getDataURL({ pixelRatio: 2 }));
  return (
    <figure className="card chart" aria-label={title}>
      <div ref={frameRef}>
        <div ref={canvasRef} role="img" aria-label={title} style={{ height }} {...canvasProps} />
      </div>
      <div className="card-tools">
        {tools}
        <Info about={title} texts={[caption]} />
        <IconButton label="Save as image" icon={IconPhotoDown} onClick={saveImage} />
      </div>
      {footer && <figcaption>{footer}</figcaption>}
    </figure>
  );
}

interface Props {
  figure: Figure;
  tools?: ReactNode;
  /** Called when a point is clicked, with its series and its place in that. */
  onPick?: (series: number, point: number) => void;
}

export function Chart({ figure, tools, onPick }: Props): ReactNode {
  const mounted = useEChart(figure);
  const { chartRef } = mounted;
  useEffect(() => {
    const chart = chartRef.current;
    if (!chart || !onPick) return undefined;
    chart.on('click', 'series', ({ seriesIndex, dataIndex }) => onPick(seriesIndex!, dataIndex));
    return () => void (chart.isDisposed() || chart.off('click'));
  }, [chartRef, onPick]);
  return (
    <ChartFrame
      {...mounted}
      title={figure.title}
      caption={figure.caption}
      tools={tools}
      footer={onPick && 'Click a point to open it.'}
    />
  );
}
