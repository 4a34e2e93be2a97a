import { Menu, Switch } from '@mantine/core';
import { IconDots } from '@tabler/icons-react';
import { memo, type ReactNode } from 'react';
import { formatShort, plural, suffixed } from '../../app/basics/format';
import { LIMITS } from '../../app/basics/limits';
import { untakenName } from '../../app/basics/names';
import { isList } from '../../app/shells/list';
import { countOf, shellName } from '../../app/shells/shells';
import { Collapsible } from '../components/Collapsible';
import { IconButton } from '../components/IconButton';
import { Swatch } from '../components/Swatch';
import type { ShellProps } from './BeamFields';
import { addShell, editShell, rearrangeShells } from './shellActions';
import { ShellFields } from './ShellFields';

function Section(props: ShellProps & { shellCount: number; startsOpen: boolean }): ReactNode {
  const { shell, index, figures, problems, shellCount, startsOpen } = props;
  const name = shellName(shell, index);
  const summary = [
    plural(countOf(shell), 'sat'),
    // The orbits of a list may have nothing in common.
    ...(figures && !isList(shell)
      ? [
          `${formatShort(figures.inclinationDeg, 2)}°`,
          figures.eccentricity
            ? `e ${formatShort(figures.eccentricity)}`
            : `${formatShort(figures.altitudeKm, 1)} km`,
        ]
      : []),
  ].join(' · ');
  const moveUp = (): void =>
    rearrangeShells((places) => places.with(index, index - 1).with(index - 1, index));

  const controls = (
    <>
      <Switch
        aria-label={`${name} on`}
        checked={shell.enabled}
        onChange={({ target }) => editShell(index, { enabled: target.checked })}
      />
      <Menu position="bottom-end">
        <Menu.Target>
          <IconButton label={`Actions for ${name}`} icon={IconDots} />
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item
            disabled={shellCount >= LIMITS.shells}
            onClick={() =>
              addShell((shells) => ({
                ...shell,
                name: untakenName(suffixed(name, ' copy'), (copy) =>
                  shells.some((other) => other.name === copy),
                ),
              }))
            }
          >
            Duplicate
          </Menu.Item>
          <Menu.Item disabled={index === 0} onClick={moveUp}>
            Move up
          </Menu.Item>
          <Menu.Item
            disabled={shellCount === 1}
            onClick={() => rearrangeShells((places) => places.toSpliced(index, 1))}
          >
            Remove
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
    </>
  );
  return (
    <Collapsible
      name={name}
      summary={summary}
      lead={<Swatch index={index} />}
      controls={controls}
      startsOpen={startsOpen}
      hasError={problems.length > 0}
      isDimmed={!shell.enabled}
    >
      <ShellFields {...props} />
    </Collapsible>
  );
}

/** Compares props that are plain data by content. Handlers are left out, so they must not go stale. */
function haveEqualData(before: object, after: object): boolean {
  const [old, next] = [before, after] as Record<string, unknown>[];
  return Object.keys({ ...old, ...next }).every(
    (key) => old[key] === next[key] || JSON.stringify(old[key]) === JSON.stringify(next[key]),
  );
}

/** An edit renders only its own shell, which keeps a drag smooth. */
export const ShellSection = memo(Section, haveEqualData);
