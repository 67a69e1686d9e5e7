// uPlot reads this as it loads. Drawn at twice the size or more, the charts stay sharp on paper.
window.devicePixelRatio = Math.max(2, window.devicePixelRatio);
