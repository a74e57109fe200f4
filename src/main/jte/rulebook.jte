@import org.regelwerk.core.Text
@import org.regelwerk.core.table.Column
@import org.regelwerk.core.table.Validity
@import org.regelwerk.web.RulebookPage
@param RulebookPage page
!{var style = page.style();}
<section id="findings">
  <h2>${Text.key("web.findingsOfCheck").in(style)}</h2>
  @if(page.faults().isEmpty())
    <p class="sound">${Text.key("web.rulebookHasNoErrors").in(style)}</p>
  @else
    <ul class="problems">
      @for(var problem : page.faults())
        <li><strong>${Text.plain(problem.severity()).in(style)}:</strong> ${problem.text().in(style)}</li>
      @endfor
    </ul>
  @endif
  @if(!page.notes().isEmpty())
    <details>
      <summary>${Text.key("web.notesSuchAsOnTables").in(style)} (${page.notes().size()})</summary>
      <ul>
        @for(var note : page.notes())
          <li>${note.text().in(style)}</li>
        @endfor
      </ul>
    </details>
  @endif
</section>
<div id="tables">
  @for(var topic : page.topics().entrySet())
    <h3>decision-tables/${topic.getKey()}</h3>
    @for(var sheet : topic.getValue())
      <details class="table" data-table="${sheet.table().name()}">
        <summary>
          ${Text.shipped(sheet.title()).in(style)}
          <span class="muted">${Text.plain(sheet.periods().stream().map(Validity::text).toList()).in(style)} · ${Text.key("web.rows").in(style)}: ${page.rows(sheet).size()}</span>
        </summary>
        <p class="muted">${sheet.layout().place().text().in(style)}. ${Text.shipped(sheet.about()).in(style)}</p>
        <div class="scroll" tabindex="0" role="group" aria-label="${Text.shipped(sheet.title()).in(style)}">
          <table class="grid dense">
            <thead>
            <tr>
              <th scope="col">${Text.key("web.row").in(style)}</th>
              @for(var column : sheet.layout().columns())
                <th scope="col">${column.header().in(style)}</th>
              @endfor
            </tr>
            </thead>
            <tbody>
            @for(var row : page.rows(sheet))
              <tr data-number="${row.number()}" tabindex="-1">
                <th scope="row">${row.number()}</th>
                @for(var column : sheet.layout().columns())
                  <td>
                    @if(column.role() == Column.Role.STATUS)
                      <span class="status ${row.status().name()}">${Text.plain(row.status()).in(style)}</span>
                    @else
                      ${row.worded(column).in(style)}
                    @endif
                  </td>
                @endfor
              </tr>
            @endfor
            </tbody>
          </table>
        </div>
      </details>
    @endfor
  @endfor
  <p class="muted">${Text.key("web.fingerprint").in(style)}: ${page.rulebook().fingerprint()}</p>
</div>
