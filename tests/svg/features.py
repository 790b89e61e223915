"""Small SVG files, 200 pixels a side, that between them use all that the reader holds exactly."""

import base64

import numpy as np

from paint_gl import imaging

_QUARTERS = np.array([[(255, 0, 0, 255), (0, 160, 0, 255)], [(0, 0, 255, 255), (250, 200, 0, 255)]], np.uint8)
PNG = imaging.encode(_QUARTERS.repeat(60, axis=0).repeat(100, axis=1), ".png")
IMAGE = "data:image/png;base64," + base64.b64encode(PNG).decode()
STAR = "M100 10 155 185 8 75H192L45 185z"

FEATURES = {
    "commands": """<g fill="gold" stroke="navy" stroke-width="4"><path d="M10,10h50v30H20V25l-10-5zl5 50"/>
        <path d="m80 40c0-40 30-40 30 0s30 40 30 0S190 0 190 40"/><path d="M10 110q20-60 40 0t40 0T130 110"/>
        <path d="M20 170a30 15 30 1040 0A5 5 0 0 1 120 170a0 9 0 0 0 20-20 20 30 0 1 1 30 20"/>
        <path d="M1.5e2 80l+30.5.5-007 20Z"/></g>""",
    "basic shapes": """<g fill="#8cf" stroke="#036" stroke-width="3"><rect x="10" y="10" width="50" height="40"/>
        <rect x="70" y="10" width="60" height="40" rx="12"/><rect x="140" y="10" width="50" height="40" rx="90" ry="8"/>
        <circle cx="35" cy="95" r="25"/><ellipse cx="110" cy="95" rx="40" ry="20"/><line x1="160" y1="70" x2="190" y2="120"/>
        <polyline points="10,190 30,140 50,190 70,140"/><polygon points="100 190 120 140 190 150 150 190"/>
        <rect width="0" height="90"/><circle cx="9" cy="9"/></g>""",
    "transforms": """<g transform="translate(100,100) rotate(30)" fill="tomato" stroke="black" stroke-width="2">
        <rect width="60" height="20"/><g transform="scale(-1 1)"><ellipse cx="50" rx="30" ry="10"/></g></g>
        <rect x="10" y="10" width="40" height="40" transform="skewX(30)"/><circle r="15" transform="matrix(2 .5 0 1 150 40)"/>
        <rect x="20" y="150" width="40" height="20" transform="rotate(-40 40 160),skewY(5)" fill="teal"/>
        <rect x="140" y="160" width="50" height="10" transform="rotate(60)" transform-origin="165 165"/>""",
    "use and viewports": """<defs><path id="a" d="M0 0h30v30z"/><g id="b"><use href="#a"/><use xlink:href="#a" x="35" fill="red"/></g></defs>
        <symbol id="s" viewBox="0 0 10 10"><circle cx="5" cy="5" r="6"/></symbol><use href="#b" x="10" y="10" fill="blue"/>
        <use href="#b" transform="rotate(20)" x="100"/><use href="#s" x="10" y="70" width="50" height="50" fill="green"/>
        <svg x="100" y="100" width="90" height="40" viewBox="5 5 20 20" preserveAspectRatio="xMaxYMin slice"><circle cx="15" cy="15" r="9"/></svg>
        <svg y="150" width="180" height="40" viewBox="0 0 1 1" preserveAspectRatio="xMinYMid"><rect width="100%" height="1"/></svg>""",
    "units": """<rect x="0.1in" y="5mm" width="2cm" height="30pt"/><circle cx="75%" cy="25%" r="15%" fill="red"/>
        <g font-size="20"><rect x="1em" y="9pc" width="3em" height="2ex" font-size="150%" stroke="blue" stroke-width="2%"/></g>""",
    "style sheets": """<style>rect{fill:red} .a{fill:blue} #k{fill:green} g>.b{fill:orange!important} /* note */
        [x="110"]{stroke:black;stroke-width:8}</style><rect width="40" height="40" fill="black"/>
        <rect class="z a" x="50" width="40" height="40"/><rect id="k" class="a" x="110" y="9" width="40" height="40"/>
        <g color="purple" fill="cyan"><rect class="b" y="60" width="40" height="40" style="fill:black"/>
        <circle cx="80" cy="90" r="20" fill="currentColor"/><circle cx="140" cy="90" r="20" style="fill:inherit" fill="red"/></g>
        <g display="none"><circle cx="40" cy="160" r="30"/></g>
        <g visibility="hidden"><circle cx="100" cy="160" r="20"/><circle cx="160" cy="160" r="20" visibility="visible"/></g>
        <switch><circle systemLanguage="fr" cx="9" cy="150" r="9"/><circle cx="9" cy="180" r="9"/><circle r="99"/></switch>""",
    "colours": """<rect width="90" height="90" fill="rgb(10%,60%,90%)"/><rect x="100" width="90" height="90" fill="hsl(120,80%,30%)"/>
        <circle cx="95" cy="90" r="50" fill="#f008"/><rect y="150" width="90" height="40" fill-opacity=".4"/>
        <g opacity=".5"><path d="M100 170h90" stroke="rgba(0,0,200,.8)" stroke-width="30" stroke-opacity="90%"/></g>""",
    "fill rules": f"""<path d="{STAR}" transform="scale(.5)"/><path d="{STAR}" fill-rule="evenodd" transform="translate(60 60)scale(.7)"/>""",
    "strokes": """<g fill="none" stroke="black" stroke-width="14"><path d="M15 50 35 20 55 50" stroke-linecap="round" stroke-linejoin="round"/>
        <path d="M80 50 100 20 120 50" stroke-linecap="square" stroke-linejoin="bevel"/><path d="M150 70 160 25 170 70" stroke-miterlimit="9"/>
        <path d="M20 85h0" stroke-linecap="round"/><circle r="10" transform="translate(120 100)scale(3 .8)" stroke-width="8"/>
        <rect x="20" y="140" width="50" height="40" fill="gold" paint-order="stroke"/></g>""",
    "dashes": """<g fill="none" stroke="black" stroke-width="6" stroke-dasharray="22 9"><path d="M10 10H190" stroke-dashoffset="12"/>
        <path d="M10 30H190" stroke-dasharray="0,14" stroke-linecap="round"/><path d="M10 50H190" stroke-dasharray="20 6 3"/>
        <circle cx="45" cy="100" r="30"/><rect x="100" y="70" width="80" height="50" rx="10"/><ellipse cx="50" cy="165" rx="40" ry="20"/>
        <circle cx="-150" cy="165" r="25" transform="scale(-1 1)"/></g>""",
    "markers": """<marker id="m" viewBox="0 0 10 10" refX="2" refY="5" markerWidth="5" markerHeight="5" orient="auto-start-reverse">
        <path d="M0 0 10 5 0 10z" fill="context-stroke"/></marker>
        <marker id="n" markerUnits="userSpaceOnUse" markerWidth="14" markerHeight="14" refX="7" refY="7" orient="45" fill="red">
        <circle cx="7" cy="7" r="9"/></marker><g fill="none" stroke="blue" stroke-width="3">
        <path d="M30 30 90 20 120 60Q170 90 170 30" style="marker:url(#m)"/><polyline points="20 90 60 110 100 85" marker-mid="url(#n)"/>
        <polygon points="30 180 60 135 110 180" marker-mid="url(#m)"/><line x1="150" y1="180" x2="170" y2="130" marker-end="url(#m)"/></g>""",
    "clips": f"""<clipPath id="r"><rect x="10" y="10" width="70" height="70"/></clipPath><clipPath id="e" clipPathUnits="objectBoundingBox">
        <circle cx=".5" cy=".5" r=".5"/></clipPath><clipPath id="s" transform="translate(0 100)"><path d="{STAR}" transform="scale(.5)" clip-rule="evenodd"/></clipPath>
        <clipPath id="both" clip-path="url(#r)"><circle cx="10" cy="10" r="60"/></clipPath>
        <circle cx="70" cy="70" r="35" fill="gold" stroke="red" stroke-width="9" clip-path="url(#r)"/>
        <g clip-path="url(#e)"><rect x="110" y="10" width="80" height="60" fill="green"/><path d="M110 10l80 60" stroke="#000" stroke-width="9"/></g>
        <rect y="100" width="100" height="100" clip-path="url(#s)"/><rect x="-300" width="500" height="200" transform="translate(110 110)" fill="blue" clip-path="url(#both)"/>""",
    "text": """<g font-family="Roboto" font-size="20"><text x="10" y="25">  Plain   <tspan font-weight="bold" fill="red">bold</tspan> end </text>
        <text x="100" y="55" text-anchor="middle">mid<tspan dy="-6" font-size="14" font-style="italic">dle</tspan></text>
        <text x="190" y="85" text-anchor="end" xml:space="preserve">a   &lt;b&gt;&amp;</text><text x="10 40 70" y="110">spread</text>
        <text transform="translate(20 190)rotate(-20)scale(1.5 1)">Turned</text><text x="130" y="130" dominant-baseline="central">One<tspan x="130" dy="1.25em">Two</tspan></text></g>""",
    "images": f"""<clipPath id="c"><circle cx="150" cy="150" r="28"/></clipPath><image x="10" y="10" width="80" height="80" href="{IMAGE}"/>
        <image x="110" y="10" width="80" height="80" preserveAspectRatio="xMinYMid slice" xlink:href="{IMAGE}"/>
        <image width="70" height="50" preserveAspectRatio="none" opacity=".5" transform="translate(30 110)rotate(20)" href="{IMAGE}"/>
        <image x="100" y="120" width="100" height="60" clip-path="url(#c)" href="{IMAGE}"/>""",
}
