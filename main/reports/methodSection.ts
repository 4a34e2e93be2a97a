import type { Content } from 'pdfmake/interfaces';
import { bullets, labelledParagraph, nodesWith, section, type Report } from './blocks';

interface Note {
  /** The section or table that it explains. */
  subject: string;
  words: string;
}

/** It takes no room where it stands. Its words go to the report's one section on method. */
export function methodNote(subject: string, words: string | undefined): Content {
  return words ? ({ stack: [], note: { subject, words } } as Content) : [];
}

/** A report's assumptions, and then a paragraph for each subject of its notes. Words that repeat stand once. */
export function methodSection({ body, assumptions }: Report): Content {
  const notes = nodesWith<{ note: Note }>('note', body)
    .map(({ note }) => note)
    .filter(({ words }, at, all) => all.findIndex((other) => other.words === words) === at);
  const paragraphs = [...new Set(notes.map(({ subject }) => subject))].map((subject) =>
    labelledParagraph(
      subject.replace(/\.$/, ''),
      notes.flatMap((note) => (note.subject === subject ? note.words : [])).join(' '),
    ),
  );
  return section('Method and assumptions', {
    stack: [bullets(assumptions), ...paragraphs],
    fontSize: 8.5,
    unbreakable: false,
  });
}
