"""`python docs/make_text_picture.py` draws the sheet of formulas and scripts in `text.md`. It needs the Noto fonts."""

from pathlib import Path

from paint_gl import Canvas, save

FORMULAS = (
    r"$$\frac{-b\pm\sqrt{b^2-4ac}}{2a}$$",
    r"$e^{i\pi}+1=0$",
    r"$$\sum_{k=1}^{n} k^2$$",
    r"$$\int_0^\infty e^{-x^2}\,dx$$",
    r"$\sqrt[3]{x_1^2+y_{ij}}$",
    r"$\hat a\ \vec v\ \tilde n\ \bar x\ \dot q\ \widehat{ABC}$",
    r"$\begin{pmatrix}a&b\\c&d\end{pmatrix}$",
    r"$\begin{cases}x&x\ge0\\-x&\text{else}\end{cases}$",
    r"$\mathbb{R}^n\to\mathbb{C},\ \mathcal{F},\ \mathfrak{g}$",
    r"$$\lim_{h\to0}\frac{f(h)-f(0)}{h}$$",
    r"$\binom{n}{k}P_i$",
    r"$\nabla\times\mathbf{B}=\mu_0\mathbf{J}$",
    r"$$\prod_p\left(1-\frac1{p^s}\right)^{-1}$$",
    r"$\overbrace{a+\cdots+a}^{n}$",
    r"$$\oint_{\partial S}\omega$$",
    r"$\begin{bmatrix}1&\cdots&0\\\vdots&\ddots&\vdots\\0&\cdots&1\end{bmatrix}$",
    r"$A\xrightarrow{f}B\subseteq C$",
    r"$\forall\varepsilon>0\ \exists\delta$",
    r"$\cfrac{1}{1+\cfrac{1}{x}}$",
    r"$v_{\text{最大}}\approx\color{red}{3}$",
)
SCRIPTS = ("חדר 12 גדול", "صفحة ١٢٣", "नमस्ते दुनिया", "สวัสดีครับ", "中文，排版。", "👍 🚀 ✅ 🇫🇷")


def draw() -> Canvas:
    canvas = Canvas(960, 450)
    for place, formula in enumerate(FORMULAS):
        row, column = divmod(place, 5)
        where = (96 + 192 * column, 50 + 92 * row)
        canvas.add("text", [where], text=formula, size=19, math=True, align="center", middle=True)
    for place, words in enumerate(SCRIPTS):
        canvas.add("text", [(80 + 160 * place, 425)], text=words, size=23, align="center")
    return canvas


if __name__ == "__main__":
    save(draw(), Path(__file__).with_name("images") / "text.png")
