@param int position
@param String text
@if(position >= 0)<button type="button" class="figure" data-figure="${position}">${text}</button>@else${text}@endif
