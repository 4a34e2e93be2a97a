import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sessionSchema } from '../../app/session';
import { manualPlaceOf, VIEWS } from '../../app/views';
import {
  CONTENTS,
  fileNameOf,
  IMAGES,
  PAGES,
  sectionsOf,
  sectionsWith,
} from '../../renderer/manual/pages';
import { ROOT } from '../support/files';

const PLACES = new Set(
  [...PAGES.keys()].flatMap((page) => [page, ...sectionsOf(page).map(({ href }) => href)]),
);

test('every view and page of the window has its place in the manual', () => {
  const sessions = [
    ...Object.entries(VIEWS).flatMap(([page, views]) =>
      Object.keys(views).map((view) => ({ page, topics: { [page]: view } })),
    ),
    ...['scratch', 'improve', 'sweep'].map((need) => ({ page: 'need', topics: { need } })),
    ...['compare', 'paper', 'trash'].map((page) => ({ page })),
  ];
  const places = sessions.map((session) => manualPlaceOf(sessionSchema.parse(session)));
  expect(new Set(places).size).toBe(sessions.length);
  expect(places.filter((place) => !PLACES.has(place))).toEqual([]);
});

test('the contents list every page', () => {
  const pages = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
  expect(CONTENTS.map(({ href }) => href).toSorted()).toEqual(['README.md', ...pages].toSorted());
});

test('every link within the manual leads somewhere, and every screenshot is used', () => {
  const links = [...PAGES].flatMap(([page, text]) =>
    [...text.matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, href]) =>
      href.startsWith('#') ? page + href : fileNameOf(href),
    ),
  );
  expect(links.length).toBeGreaterThan(50);
  expect(
    links.filter((href) => !PLACES.has(href) && !IMAGES.has(href) && href !== 'LICENSE'),
  ).toEqual([]);
  expect([...IMAGES.keys()].filter((name) => !links.includes(name))).toEqual([]);
});

test('a search matches the starts of words, and puts a heading first', () => {
  expect(sectionsWith('Link budg')[0].href).toBe('radio.md#link-budget');
  expect(sectionsWith('errain')).toEqual([]);
  expect(sectionsWith('(')).toEqual([]);
});
