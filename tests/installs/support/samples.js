/** The fenced blocks of one language in a Markdown page. */
export function samplesIn(markdown, language) {
  return [...markdown.matchAll(/^```(\w*)\n(.*?)^```$/gms)]
    .filter((block) => block[1] === language)
    .map((block) => block[2]);
}
