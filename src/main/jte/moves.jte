@import org.regelwerk.core.Text
@import org.regelwerk.archive.Diff
@import org.regelwerk.web.RulebookPage
@param RulebookPage.Moves moves
!{var style = moves.style();}
@if(moves.diff().isEmpty())
  <p class="sound">${Text.key("web.nothingHasBeenEdited").in(style)}</p>
@else
  <p>${moves.diff().summary().in(style)}</p>
  <ul>
    @for(var edit : moves.diff().edits())
      <li>${edit.text().in(style)}</li>
    @endfor
  </ul>
  @for(var impact : moves.diff().impacts())
    <details>
      <summary>
        ${impact.title().isEmpty() ? impact.name() : impact.title()}
        @if(impact.altersPublished())
          <span class="status ASSUMED">${Text.key("web.altersPublishedDetermination").in(style)}</span>
        @endif
      </summary>
      @for(var note : impact.notes())
        <p>${note.in(style)}</p>
      @endfor
      @for(var group : impact.moves().entrySet())
        <p class="muted">${Diff.through(group.getKey()).in(style)}</p>
        <ul>
          @for(var move : group.getValue())
            <li>${move.text().in(style)}</li>
          @endfor
        </ul>
      @endfor
    </details>
  @endfor
@endif
