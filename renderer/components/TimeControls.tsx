import { NativeSelect, Slider } from '@mantine/core';
import { IconPlayerPause, IconPlayerPlay } from '@tabler/icons-react';
import { useEffect, useState, type Dispatch, type ReactNode, type SetStateAction } from 'react';
import { formatClock } from '../../app/charts/coverageCharts';
import { IconButton } from './IconButton';

interface Props {
  timeS: number;
  spanS: number;
  onTime: Dispatch<SetStateAction<number>>;
  startsPlaying?: boolean;
}

const SPEEDS = [1, 10, 60, 600, 3600];

export function TimeControls({ timeS, spanS, onTime, startsPlaying = false }: Props): ReactNode {
  const [isPlaying, setPlaying] = useState(startsPlaying);
  const [speed, setSpeed] = useState(60);
  useEffect(() => {
    if (!isPlaying) return undefined;
    let lastMs = performance.now();
    const advance = (): void => {
      const elapsedS = (performance.now() - lastMs) / 1000;
      lastMs += 1000 * elapsedS;
      onTime((old) => (old + speed * elapsedS) % spanS);
      frame = requestAnimationFrame(advance);
    };
    let frame = requestAnimationFrame(advance);
    return () => cancelAnimationFrame(frame);
  }, [isPlaying, speed, spanS, onTime]);
  return (
    <>
      <IconButton
        variant="light"
        color="blue"
        label={isPlaying ? 'Pause' : 'Play'}
        icon={isPlaying ? IconPlayerPause : IconPlayerPlay}
        onClick={() => setPlaying(!isPlaying)}
      />
      <Slider
        flex={1}
        miw={100}
        size="sm"
        thumbLabel="Time"
        thumbValueText={formatClock(timeS)}
        label={null}
        max={spanS}
        step={spanS > 7200 ? 10 : 1}
        value={timeS}
        onChange={onTime}
      />
      <span className="clock">{formatClock(timeS)}</span>
      <NativeSelect
        aria-label="Speed"
        value={speed}
        data={SPEEDS.map((factor) => ({ value: String(factor), label: `${factor}×` }))}
        onChange={({ target }) => setSpeed(Number(target.value))}
      />
    </>
  );
}
