@import org.regelwerk.core.Text
@import org.regelwerk.report.HtmlReport
@import org.regelwerk.report.Words
@param HtmlReport view
<section>
  <h2>${view.say(Words.TRACE)}</h2>
  <div class="scroll" tabindex="0" role="group" aria-label="${view.say(Words.TRACE)}">
    <table class="grid trace">
      <thead>
      <tr>
        <th scope="col">${view.say(Words.ROW)}</th>
        <th scope="col">${view.say(Words.SAYS)}</th>
        <th scope="col">${view.say(Words.SOURCE)}</th>
        <th scope="col">${view.say(Words.VALID)}</th>
        <th scope="col">${view.say(Words.STATUS)}</th>
      </tr>
      </thead>
      <tbody>
      @for(var sheet : view.trace().entrySet())
        <tr class="sheet"><th colspan="5">${view.say(sheet.getKey().text())}</th></tr>
        @for(var entry : sheet.getValue())
          <tr>
            <td>
              @if(view.interactive() && entry.isTableRow())
                <button type="button" class="link" data-sheet="${entry.sheet()}" data-row="${entry.row()}">${entry.row()}</button>
              @else
                ${entry.row()}
              @endif
            </td>
            <td>${view.say(entry.says())}</td>
            <td>${view.say(Text.cited(entry.source()))}</td>
            <td>${view.say(entry.validity())}</td>
            <td><span class="status ${entry.status().name()}">${view.say(Text.plain(entry.status()))}</span></td>
          </tr>
        @endfor
      @endfor
      </tbody>
    </table>
  </div>
</section>
