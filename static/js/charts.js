// Draws templates/documents/chart.html. Plotly is fetched only when a chart nears the screen.
"use strict";

(() => {
  const COLOURS = ["#1d5a9e", "#1a6b43", "#855400", "#6b3fa0", "#0e7490", "#566371"];
  const LIMIT_COLOURS = ["#b02a24", "#855400", "#566371"];
  const LIMIT_DASHES = ["dash", "dot", "dashdot"];
  const LINE_DASHES = ["solid", "longdash", "dot", "dashdot"];
  const SYMBOLS = ["circle", "square", "triangle-up", "cross"];
  const known = new Set();
  let loading;

  function loadPlotly(address) {
    loading ??= new Promise((resolve, reject) => {
      const script = Object.assign(document.createElement("script"), { src: address, onload: resolve });
      script.onerror = () => {
        script.remove();
        loading = undefined;
        reject();
      };
      document.head.append(script);
    });
    return loading;
  }

  // Series differ by dash or marker as well as by colour.
  function look(style, nth) {
    const pick = (list) => list[nth % list.length];
    switch (style) {
      case "area":
        return { mode: "lines", fill: "tozeroy", fillcolor: `${pick(COLOURS)}22`, line: { color: pick(COLOURS), width: 2 } };
      case "limit":
        return { mode: "lines", line: { color: pick(LIMIT_COLOURS), width: 2, dash: pick(LIMIT_DASHES) } };
      case "points":
        return { mode: "markers", marker: { color: pick(COLOURS), size: 8, opacity: 0.8, symbol: pick(SYMBOLS) } };
      case "marked":
        return { mode: "markers", marker: { color: "#c2410c", size: 12, symbol: pick(["diamond", "star", "x"]), line: { color: "#fff", width: 1 } } };
      default:
        return { mode: "lines", line: { color: pick(COLOURS), width: 2, dash: pick(LINE_DASHES) } };
    }
  }

  function traces(chart) {
    const counts = {};
    return chart.series.map(({ name, style, x, y, labels }) => {
      const family = style === "area" ? "line" : style;
      const nth = (counts[family] = (counts[family] ?? -1) + 1);
      const heading = labels.length ? "%{text}" : "%{fullData.name}";
      return {
        type: "scatter", name, x, y, text: labels, cliponaxis: false, ...look(style, nth),
        hovertemplate: `${heading}<br>%{x:.4~r} ${chart.x.unit}; <b>%{y:.4~r} ${chart.y.unit}</b><extra></extra>`,
      };
    });
  }

  function axis({ title, reversed }, fixedrange) {
    return {
      title: { text: title, standoff: 6 }, autorange: reversed ? "reversed" : true, automargin: true,
      fixedrange, gridcolor: "#e6eaef", zerolinecolor: "#1b2733", exponentformat: "none",
    };
  }

  async function draw(area) {
    try {
      await loadPlotly(area.dataset.plotly);
    } catch {
      area.dataset.failed = "";
      setTimeout(() => area.isConnected && draw(area), 5000);
      return;
    }
    delete area.dataset.failed;
    if (!area.isConnected) return;
    const chart = JSON.parse(area.dataset.chart);
    // On a touch screen a drag must scroll the page, not zoom the chart.
    const isTouch = matchMedia("(pointer: coarse)").matches;
    const layout = {
      xaxis: axis(chart.x, isTouch), yaxis: axis(chart.y, isTouch), separators: chart.separators,
      dragmode: isTouch ? false : "zoom", hovermode: "closest", showlegend: chart.series.length > 1,
      legend: { orientation: "h", x: 0, xref: "container", y: 0, yref: "container", yanchor: "bottom" },
      margin: { l: 8, r: 12, t: 12, b: 8 }, paper_bgcolor: "#fff0",
      font: { family: getComputedStyle(area).fontFamily, size: 12, color: "#1b2733" },
    };
    const config = { displayModeBar: false, showSendToCloud: false, showTips: false };
    await Plotly.newPlot(area, chart.traces ?? traces(chart), { ...layout, ...chart.layout }, config);
    resized.observe(area);
  }

  const resized = new ResizeObserver((entries) => {
    for (const { target, contentRect } of entries) if (contentRect.width) Plotly.Plots.resize(target);
  });

  const nearing = new IntersectionObserver((entries) => {
    for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
      nearing.unobserve(target);
      draw(target);
    }
  }, { rootMargin: "200px" });

  function takeStock() {
    for (const area of known) {
      if (area.isConnected) continue;
      known.delete(area);
      nearing.unobserve(area);
      resized.unobserve(area);
      window.Plotly?.purge(area);
    }
    for (const area of document.querySelectorAll(".chart-area")) {
      if (!known.has(area)) nearing.observe(area);
      known.add(area);
    }
  }

  new MutationObserver(takeStock).observe(document.documentElement, { childList: true, subtree: true });
  takeStock();
})();
