@import org.regelwerk.core.report.Block
@import org.regelwerk.core.report.Chart
@import org.regelwerk.core.report.Grid
@import org.regelwerk.report.HtmlReport
@import org.regelwerk.report.Words
@param HtmlReport view
!{var style = view.style();}
<article class="report">
  <header>
    <p class="kind">${view.say(view.determination().calculator().title())}</p>
    <h1>${view.say(Words.title(view.determination()))}</h1>
    @if(!view.interactive())
      <p class="source">${view.printed()}</p>
    @endif
    @if(!view.shown().location().isEmpty())
      <p class="source">${view.say(Words.LOCATION)}: ${view.shown().location()}</p>
    @endif
    @if(!view.determination().source().isEmpty())
      <p class="source">${view.say(Words.SOURCE)}: ${view.say(Words.origin(view.determination()))}</p>
    @endif
    @if(view.shown().answer().isPresent())
      <p class="answer">${view.say(view.shown().answer().get())}</p>
    @endif
    <dl class="key-figures">
      @for(var line : view.shown().keyFigures())
        <div>
          <dt>${view.say(line.label())}</dt>
          <dd>@template.value(position = view.position(line.value()), text = line.value().in(style))</dd>
        </div>
      @endfor
    </dl>
    @if(!view.determination().warnings().isEmpty())
      <div class="caution">
        <strong>${view.say(Words.WARNINGS)}</strong>
        <ul class="warnings">
          @for(var warning : view.determination().warnings())
            <li>${view.say(warning.message())}</li>
          @endfor
        </ul>
      </div>
    @endif
    @if(!view.determination().notTested().isEmpty())
      <div class="not-tested">
        <strong>${view.say(Words.NOT_TESTED)}</strong>
        <ul>
          @for(var entry : view.determination().notTested())
            <li>${view.say(entry.text())}</li>
          @endfor
        </ul>
      </div>
    @endif
  </header>
  @for(var section : view.sections())
    <section class="${view.listsFiles(section) ? "files" : view.listsInputs(section) ? "inputs" : null}">
      <h2>${view.say(section.title())}</h2>
      @for(var group : view.groups(section))
        @if(group.get(0) instanceof Block.Paragraph paragraph)
          <p>${view.say(paragraph.text())}</p>
        @elseif(group.get(0) instanceof Block.Lines lines)
          <table class="lines">
            @for(var line : lines.lines())
              <tr>
                <th scope="row">${view.say(line.label())}</th>
                <td class="${line.value().number().isPresent() ? "number" : "word"}">@template.value(position = view.position(line.value()), text = line.value().in(style))</td>
              </tr>
            @endfor
          </table>
        @elseif(group.get(0) instanceof Grid grid)
          @template.grid(view = view, grid = grid, name = view.say(section.title()))
        @else
          <div class="charts">
            @for(var block : group)
              !{var chart = (Chart) block;}
              <figure class="${chart.horizontal() || chart.categories().size() + chart.xs().size() > 12 || chart.series().size() > 3 ? "wide" : "narrow"}">
                <figcaption>${view.say(chart.title())}</figcaption>
                <div class="chart" role="img" aria-label="${view.say(chart.title())}" data-chart="${view.data(chart)}"></div>
              </figure>
            @endfor
          </div>
        @endif
      @endfor
    </section>
  @endfor
  @if(view.shown().showsSources())
    @template.trace(view = view)
  @endif
  <footer>
    @for(var line : view.proof())
      <div>${line}</div>
    @endfor
  </footer>
</article>
