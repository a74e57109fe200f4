@import org.regelwerk.report.HtmlReport
@import org.regelwerk.report.Words
@param HtmlReport view
<!DOCTYPE html>
<html lang="${view.style().language().tag()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <link rel="icon" href="data:,">
  <title>${view.say(Words.title(view.determination()))}</title>
  $unsafe{"<style>" + HtmlReport.resource("report.css") + "@page { @bottom-right { font: 8pt sans-serif; content: " + view.pageNumber() + " } }" + "</style>"}
</head>
<body class="standalone">
<main>
  @template.report(view = view)
</main>
<script>$unsafe{HtmlReport.resource(HtmlReport.ECHARTS)}</script>
<script>$unsafe{HtmlReport.resource("charts.js")}</script>
<script>drawCharts(document);</script>
</body>
</html>
