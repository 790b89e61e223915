"""Parts of a drawing's side panel, under the style. Each module lists its `PANELS` as (place, show) pairs.

`show(tab, chosen)` draws only if the selection or the tool has something for it.
"""
