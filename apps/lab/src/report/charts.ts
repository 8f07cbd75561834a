import { init } from 'echarts';

export interface Chart {
  kind: 'bars' | 'stacks' | 'lines';
  title: string;
  xName?: string;
  /** Without them, the x axis is numeric and a point is [x, y]. */
  categories?: readonly string[];
  isLogarithmic?: boolean;
  series: readonly { name: string; data: readonly (number | readonly number[])[] }[];
}

/** Okabe and Ito's, which stay apart for colour-blind readers. */
const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00'];

/** Drawn here and not in the browser, so that a report needs no script. */
export function asSvg({ kind, title, xName, categories, isLogarithmic, series }: Chart): string {
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: 880, height: 340 });
  chart.setOption({
    animation: false,
    backgroundColor: '#fff',
    color: COLOURS,
    title: { text: title, left: 8, top: 8, textStyle: { fontSize: 14 } },
    legend: { bottom: 4, itemGap: 24 },
    grid: { left: 64, right: 24, top: 60, bottom: 80 },
    xAxis: {
      type: categories ? 'category' : 'value',
      data: categories,
      name: xName,
      nameLocation: 'middle',
      nameGap: 28,
    },
    yAxis: { type: isLogarithmic ? 'log' : 'value' },
    series: series.map((each) => ({
      ...each,
      type: kind === 'lines' ? 'line' : 'bar',
      barMaxWidth: 56,
      stack: kind === 'stacks' ? 'total' : undefined,
      // A bar of no height is a result too.
      label: { show: kind === 'bars', position: 'top', formatter: ({ value }: { value: number }) => short(value) },
    })),
  });
  const svg = chart.renderToSVGString();
  chart.dispose();
  return svg;
}

const short = (value: number) => value.toLocaleString('en-US', { maximumFractionDigits: value < 100 ? 2 : 0 });
