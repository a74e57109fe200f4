"use strict";

/** Draws each element under the root that has chart data, and keeps it as wide as its place. */
function drawCharts(root) {
  const COLOURS = ["#1f5c99", "#e08a1e", "#2e9470", "#b8434f", "#7b62b3", "#58aed1", "#8a6d3b", "#9aa5b1", "#c76fa8", "#a3b83a"];
  const MUTED = "#59636f";
  const FONT = getComputedStyle(document.body).fontFamily;
  const LABEL = {color: MUTED, fontFamily: FONT, fontSize: 12};
  const ruler = Object.assign(document.createElement("canvas").getContext("2d"), {font: `12px ${FONT}`});
  const widthOf = text => ruler.measureText(text).width;

  function numberWriter(chart) {
    return (value, digits) => value
      .toLocaleString("en-US", {maximumFractionDigits: digits})
      .replace(/[.,]/g, mark => mark === "." ? chart.decimalMark : chart.groupMark);
  }

  function valueAxis(axis, write, more) {
    return {
      type: "value",
      name: axis.label,
      minInterval: axis.whole ? 1 : undefined,
      nameTextStyle: {color: MUTED},
      axisLabel: {...LABEL, hideOverlap: true, formatter: value => Math.abs(value) >= 1e6 ? write(value / 1e6, 3) + " " + axis.million : write(value, 4)},
      axisLine: {show: false},
      axisTick: {show: false},
      splitLine: {lineStyle: {color: "#e8ecf0"}},
      ...more,
    };
  }

  /** Bars start at zero. Other shapes fill the height, and every mark is in view. */
  function yAxis(chart, axis, index, write) {
    const own = chart.series.filter(series => series.axis === index);
    const marks = index === 0 ? chart.marks.filter(mark => !mark.onX).map(mark => mark.at) : [];
    const bars = own.some(series => series.shape.endsWith("BAR"));
    return valueAxis(axis, write, {
      scale: !bars,
      boundaryGap: !bars && marks.length > 0 ? ["6%", "10%"] : [0, 0],
      splitLine: {show: index === 0, lineStyle: {color: "#e8ecf0"}},
      ...(chart.horizontal
        ? {nameLocation: "middle", nameGap: 28}
        : {nameGap: 12, nameTextStyle: {color: MUTED, align: index === 0 ? "left" : "right"}}),
    });
  }

  /** The width for labels that stand beside the bars. */
  function sideRoom(chart, width) {
    return Math.min(width * 0.45, Math.max(...chart.categories.map(widthOf)) + 4);
  }

  function xAxis(chart, write, width) {
    if (chart.categories.length === 0) {
      const year = chart.xs.every(x => Number.isInteger(x) && x > 1900 && x < 2300) && chart.x.unit === "";
      return valueAxis(chart.x, year ? String : write, {scale: true, nameLocation: "middle", nameGap: 28, splitLine: {show: false}, axisLine: {onZero: false}});
    }
    const few = chart.categories.length <= 8;
    const room = chart.horizontal ? sideRoom(chart, width) : (width - 70) / chart.categories.length - 6;
    return {
      type: "category",
      data: chart.categories,
      inverse: chart.horizontal,
      name: chart.horizontal ? "" : chart.x.label,
      nameLocation: "middle",
      nameGap: few && chart.categories.some(name => widthOf(name) > room) ? 44 : 28,
      nameTextStyle: {color: MUTED},
      axisTick: {show: false},
      axisLine: {onZero: false, lineStyle: {color: "#aeb7c1"}},
      axisLabel: {...LABEL, ...(few || chart.horizontal ? {interval: 0, width: room, overflow: "break"} : {})},
    };
  }

  function drawn(chart, series, colour) {
    const points = values => chart.xs.length > 0 ? values.map((value, i) => [chart.xs[i], value]) : values;
    const common = {name: series.name, color: colour, data: points(series.values), [chart.horizontal ? "xAxisIndex" : "yAxisIndex"]: series.axis};
    const line = {...common, type: "line", showSymbol: series.values.length <= 14, symbol: "circle", symbolSize: 5, lineStyle: {width: series.values.length > 100 ? 1.3 : 2}};
    switch (series.shape) {
      case "BAR": return [{...common, type: "bar", barMaxWidth: 44}];
      case "STACKED_BAR": return [{...common, type: "bar", stack: "bars" + series.axis, barMaxWidth: 44}];
      case "POINTS": return [{...common, type: "scatter", symbolSize: series.values.length > 60 ? 4 : 10, z: 5}];
      case "DASHED": return [{...line, lineStyle: {...line.lineStyle, type: "dashed"}}];
      case "STEP": return [{...line, step: "middle", symbol: "rect", symbolSize: 7}];
      case "BAND": return [band(chart, series, common)];
      default: return [line];
    }
  }

  function band(chart, series, common) {
    const x = i => chart.xs.length > 0 ? chart.xs[i] : i;
    const known = series.values.map((_, i) => i).filter(i => series.values[i] !== null && series.lows[i] !== null);
    return {
      ...common,
      type: "custom",
      z: 1,
      itemStyle: {opacity: 0.3},
      encode: {x: 0, y: [1, 2], tooltip: [1, 2]},
      data: known.map(i => [x(i), series.lows[i], series.values[i]]),
      renderItem: (item, api) => item.dataIndex > 0 ? null : {
        type: "polygon",
        silent: true,
        style: {fill: common.color, opacity: 0.2},
        shape: {points: [...known.map(i => api.coord([x(i), series.values[i]])), ...[...known].reverse().map(i => api.coord([x(i), series.lows[i]]))]},
      },
    };
  }

  /** The marks, on an invisible series whose points stretch the axes to them. */
  function marks(chart) {
    const anyY = chart.series[0].values.find(value => value !== null);
    const point = mark => mark.onX ? [mark.at, anyY] : chart.horizontal ? [mark.at, 0] : [chart.xs.length > 0 ? chart.xs[0] : 0, mark.at];
    return {
      type: "scatter",
      symbolSize: 0,
      silent: true,
      tooltip: {show: false},
      data: chart.marks.map(point),
      markLine: {
        symbol: "none",
        lineStyle: {color: "#b8434f", type: "dashed"},
        data: chart.marks.map((mark, i) => ({
          [mark.onX || chart.horizontal ? "xAxis" : "yAxis"]: mark.at,
          label: {
            formatter: () => mark.label,
            color: "#9c2f3b",
            fontFamily: FONT,
            fontSize: 11,
            position: chart.horizontal ? "start" : mark.onX && i > 0 ? "insideEndBottom" : "end",
          },
        })),
        precision: 6,
      },
    };
  }

  function options(chart, width) {
    const write = numberWriter(chart);
    const names = chart.series.map(series => series.name);
    const legend = names.length > 1 ? 22 * Math.ceil(names.reduce((sum, name) => sum + widthOf(name) + 40, 0) / (width * 0.9)) : 0;
    const x = xAxis(chart, write, width);
    const ys = chart.ys.map((axis, index) => yAxis(chart, axis, index, write));
    const room = chart.horizontal ? sideRoom(chart, width) : 0;
    const lines = Math.max(1, ...chart.horizontal ? chart.categories.map(name => Math.ceil(widthOf(name) / room + 0.25 * (widthOf(name) > room))) : []);
    const margin = Math.max(16, ...chart.marks.filter(mark => !mark.onX).map(mark => widthOf(mark.label) + 6));
    const plot = chart.horizontal ? 70 + chart.categories.length * Math.max(28, 14 * lines + 6) : width < 500 ? 230 : 280;
    return {
      height: plot + legend,
      option: {
        animation: false,
        textStyle: {fontFamily: FONT},
        grid: chart.horizontal
          ? {left: room + 12, right: 30, top: 20, bottom: legend + 46}
          : {left: 8, right: margin, top: 32, bottom: legend + (x.nameGap > 28 ? 30 : 26), containLabel: true},
        legend: {show: names.length > 1, data: names, bottom: 0, itemWidth: 16, itemHeight: 10, selectedMode: false},
        tooltip: {
          trigger: "axis",
          confine: true,
          valueFormatter: value => [value].flat().map(each => typeof each === "number" ? write(each, Math.abs(each) >= 1000 ? 0 : 3) : "–").join(" … "),
        },
        xAxis: chart.horizontal ? ys : x,
        yAxis: chart.horizontal ? x : ys,
        series: [...chart.series.flatMap((series, i) => drawn(chart, series, COLOURS[i % COLOURS.length])), ...(chart.marks.length > 0 ? [marks(chart)] : [])],
      },
    };
  }

  for (const element of root.querySelectorAll("[data-chart]")) {
    const chart = JSON.parse(element.dataset.chart);
    let drawnWidth = 0;
    const draw = () => {
      const width = element.clientWidth;
      if (width > 0 && width !== drawnWidth) {
        drawnWidth = width;
        const {height, option} = options(chart, width);
        echarts.dispose(element);
        element.style.height = height + "px";
        echarts.init(element, null, {renderer: "svg", width, height}).setOption(option);
        // Lets the drawing scale to the printed page.
        element.querySelector("svg").setAttribute("viewBox", `0 0 ${width} ${height}`);
      }
    };
    draw();
    new ResizeObserver(() => requestAnimationFrame(draw)).observe(element);
  }
}
