// What the projection of a series rests on, in one sentence.

function evidenceSentence(series) {
  const words = WORDS.evidence;
  const parts = Object.entries(words.kinds).flatMap(([kind, text]) =>
    DATA.evidence
      .filter((row) => row.series === series && row.kind === kind)
      .map((row) => fill(text, { ...row, source: row.source && seriesLabel(row.source) })),
  );
  return parts.length > 0 && fill(words.sentence, { list: parts.join(words.separator) });
}
