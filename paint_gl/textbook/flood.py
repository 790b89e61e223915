"""Flood fill: recolour the pixels that have the seed's colour and connect to it by their sides."""

from collections import deque

Image = list[list[int]]  # rows of colours


def four_neighbours(image: Image, x: int, y: int, new: int) -> None:
    """Spread from the seed a pixel at a time, with a queue.

    A pixel is recoloured as it joins the queue, so none joins twice. The queue holds only the rim of the
    flood, whereas the recursive form can go as deep as the region has pixels and overflow the stack.
    """
    old = image[y][x]
    if old == new:
        return
    height, width = len(image), len(image[0])
    image[y][x] = new
    queue = deque([(x, y)])
    while queue:
        x, y = queue.popleft()
        for i, j in (x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1):
            on_image = 0 <= i < width and 0 <= j < height
            if on_image and image[j][i] == old:
                image[j][i] = new
                queue.append((i, j))


def spans(image: Image, x: int, y: int, new: int) -> None:
    """Spread a whole run of a row at a time, which needs far fewer entries in the queue.

    An entry is a stretch of a row to search. Each pixel found there is widened to a span and filled,
    and the stretches above and below that span join the queue.
    """
    old = image[y][x]
    queue = deque([(y, x, x + 1)] if old != new else [])
    while queue:
        y, start, stop = queue.popleft()
        row = image[y]
        for x in range(start, stop):
            if row[x] != old:
                continue
            left, right = x, x + 1
            while left > 0 and row[left - 1] == old:
                left -= 1
            while right < len(row) and row[right] == old:
                right += 1
            row[left:right] = [new] * (right - left)
            for j in y - 1, y + 1:
                if 0 <= j < len(image):
                    queue.append((j, left, right))
