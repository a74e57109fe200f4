@import java.util.stream.IntStream
@import org.regelwerk.core.report.Grid
@import org.regelwerk.report.HtmlReport
@param HtmlReport view
@param Grid grid
@param String name
!{var numeric = IntStream.range(0, grid.headings().size()).mapToObj(grid::isNumeric).toList();}
<div class="${grid.rows().size() <= 16 ? "scroll whole" : "scroll"}" tabindex="0" role="group" aria-label="${name}">
  <table class="${grid.headings().size() > 7 ? "grid dense" : "grid"}">
    @if(!view.say(grid.title()).isEmpty())
      <caption>${view.say(grid.title())}</caption>
    @endif
    <thead>
    <tr>
      @for(int column = 0; column < grid.headings().size(); column++)
        <th scope="col" class="${numeric.get(column) ? "number" : null}">${view.say(grid.headings().get(column).text())}</th>
      @endfor
    </tr>
    </thead>
    <tbody>
    @for(var row : grid.rows())
      <tr class="${row.emphasised() ? "total" : null}">
        @for(int column = 0; column < row.cells().size(); column++)
          !{var text = grid.write(row, column, view.style());}
          <td class="${numeric.get(column) ? "number" : text.length() <= 26 ? "short" : null}">@template.value(position = view.position(row.cells().get(column)), text = text)</td>
        @endfor
      </tr>
    @endfor
    </tbody>
  </table>
</div>
