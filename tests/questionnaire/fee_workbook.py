"""B3's securities lending fees (Ofício Circular 081/2022) as spreadsheet formulas.

`add_formulas` writes formulas only. A spreadsheet program then calculates them:

    soffice --headless --convert-to xlsx --outdir out questions.xlsx
"""

from datetime import date

import openpyxl
from openpyxl.utils import get_column_letter

YEARS = range(2022, 2031)  # A loan made in 2028 may run into 2030.
FIXED_HOLIDAYS = {
    "New Year": (1, 1),
    "Tiradentes": (4, 21),
    "Labour Day": (5, 1),
    "Independence": (9, 7),
    "Aparecida": (10, 12),
    "All Souls": (11, 2),
    "Republic": (11, 15),
    "Christmas": (12, 25),
}
DAYS_FROM_EASTER = {
    "Carnival Monday": -48,
    "Carnival Tuesday": -47,
    "Good Friday": -2,
    "Corpus Christi": 60,
}
DATE_FORMAT = "yyyy-mm-dd"
LAST_OLD_DAY = "fee_tables!$I$2"


def add_formulas(path, normal_post_trading_cap_bp=63):
    """Fill the result columns of a blank questionnaire with formulas, and save it in place."""
    book = openpyxl.load_workbook(path)
    holidays = _add_holidays(book)
    _add_fee_tables(book, normal_post_trading_cap_bp)
    formulas = _formulas(holidays)

    sheet = book["fees.lending"]
    names = [cell.value for cell in sheet[1]]
    for name in formulas:
        if name not in names:
            names.append(name)
            sheet.cell(1, len(names), name)
    for row in range(2, sheet.max_row + 1):
        cells = {name: f"{get_column_letter(k)}{row}" for k, name in enumerate(names, 1)}
        if sheet[cells["id"]].value is None:
            continue
        for name, formula in formulas.items():
            sheet[cells[name]] = "=" + formula.format_map(cells)
        for name in ("trading_fee", "post_trading_fee"):
            sheet[cells[name]].number_format = "0.00"
    book.save(path)


def _add_holidays(book):
    """Add the national holidays, one a row, and return the range of their dates."""
    easter = book.create_sheet("easter")
    easter.append(["year", "moon", "easter"])
    sheet = book.create_sheet("holidays")
    sheet.append(["holiday", "date"])
    for row, year in enumerate(YEARS, 2):
        # Gauss's rule, in a short form that holds from 1900 to 2099.
        full_moon = f"DATE(A{row},3,21)+B{row}-IF(B{row}>=28,1,0)"
        easter.append(
            [year, f"=MOD(19*MOD(A{row},19)+24,30)", f"={full_moon}+8-WEEKDAY({full_moon})"]
        )
        easter.cell(row, 3).number_format = DATE_FORMAT
        for name, (month, day) in FIXED_HOLIDAYS.items():
            sheet.append([name, date(year, month, day)])
        if year >= 2024:
            sheet.append(["Black Consciousness", date(year, 11, 20)])
        for name, days in DAYS_FROM_EASTER.items():
            sheet.append([name, f"=easter!C{row}{days:+}"])
    for cell in sheet["B"][1:]:
        cell.number_format = DATE_FORMAT
    _widen(easter)
    _widen(sheet)
    return f"holidays!$B$2:$B${sheet.max_row}"


def _add_fee_tables(book, normal_post_trading_cap_bp):
    """Add items 4.1 (old) and 4.2 (new), which differ only in their caps."""
    sheet = book.create_sheet("fee_tables")
    for row in [
        ("mode", "fee", "alpha_pct", "floor_bp", "old_cap_bp", "new_cap_bp"),
        ("normal", "trading", 2, 0.25, 10, 7),
        ("normal", "post_trading", 18, 2.25, 90, normal_post_trading_cap_bp),
        ("direct", "trading", 2.5, 0.6, 15, 10),
        ("direct", "post_trading", 18, 4.4, 110, 85),
        ("otc", "trading", 0, 0, 0, 0),  # Item 2: only electronic trading pays this fee.
        ("otc", "post_trading", 30, 5, 150, 120),
        ("compulsory", "trading", 4, 2, 25, 25),
        ("compulsory", "post_trading", 36, 18, 225, 225),
    ]:
        sheet.append(row)
    sheet["I1"] = "old_caps_until"
    sheet["I2"] = date(2022, 11, 11)
    _widen(sheet)


def _widen(sheet):
    for column in range(1, sheet.max_column + 1):
        sheet.column_dimensions[get_column_letter(column)].width = 20


def _formulas(holidays):
    """Return the formula of each column. `{name}` stands for that column's cell in the same row."""

    def business_days(after, until):
        return f"IF({until}>{after},NETWORKDAYS({after}+1,{until},{holidays}),0)"

    return {
        "amount": "{price}*{quantity}",
        # Item 3 rounds rates to 6 decimals. In whole millionths, their halves are exact.
        "rate_millionths": "ROUND(ROUND({rate_pct}*100000,0)/10,0)",
        # Item 3 leaves out the trade date and counts the end date.
        "old_days": business_days("{trade_date}", f"MIN({{end_date}},{LAST_OLD_DAY})"),
        "new_days": business_days(f"MAX({{trade_date}},{LAST_OLD_DAY})", "{end_date}"),
        "in_transition": "AND({old_days}>0,{new_days}>0)",
        **_fee_formulas("trading"),
        **_fee_formulas("post_trading"),
        "payer": '"borrower"',  # Item 2.
    }


def _fee_formulas(fee):
    """Return the formulas that lead to one of the two fees."""

    def look_up(column):
        match = f'fee_tables!$A:$A,{{mode}},fee_tables!$B:$B,"{fee}"'
        return f"SUMIFS(fee_tables!${column}:${column},{match})"

    formulas = {}
    for table, cap_column in (("old", "E"), ("new", "F")):
        name = f"{fee}_{table}"
        alpha, floor, cap = look_up("C"), look_up("D"), look_up(cap_column)
        i, days, h = f"{{{name}_i_millionths}}", f"{{{table}_days}}", f"{{{name}_h}}"
        formulas[f"{name}_i_millionths"] = (
            f"ROUND(MIN(MAX({alpha}*{{rate_millionths}}/100,{floor}*100),{cap}*100),0)"
        )
        # Item 3 compounds over the whole term, while item 4.3 adds up one-day fees.
        # (1 + i)^t - 1 would lose digits in floating point, so it is written 2 exp(h) sinh(h),
        # where h = t ln(1 + i) / 2 = t atanh(i / (2 + i)).
        formulas[f"{name}_h"] = f"IF({{in_transition}},1,{days})/252*ATANH({i}/(2000000+{i}))"
        formulas[f"{name}_brl"] = f"IF({{in_transition}},{days},1)*{{amount}}*2*EXP({h})*SINH({h})"

    # Item 4.3 rounds each period to 6 decimals and then the total to cents. Otherwise, the factor
    # 1 + 7e-16 keeps an exact half cent, which a float may hold a hair too low, from rounding down.
    old, new = f"{{{fee}_old_brl}}", f"{{{fee}_new_brl}}"
    two_periods = f"(ROUND({old}*1000000,0)+ROUND({new}*1000000,0))/10000"
    one_period = f"({old}+{new})*100*(1+7E-16)"
    formulas[f"{fee}_fee"] = f"ROUND(IF({{in_transition}},{two_periods},{one_period}),0)/100"
    return formulas
