-- B3's securities lending fees (Ofício Circular 081/2022), for the sqlite3 shell with math functions.
-- Run it in the questionnaire's folder, where it fills in fees.lending.csv:
--     sqlite3 < lending-fees.sql
.bail on
.import --csv fees.lending.csv loan

-- Items 4.1 and 4.2: a share (alpha) of the loan's rate, with a floor and a cap in basis points a year.
-- OTC loans pay no trading fee (item 2), so they have no row for it.
CREATE TABLE fee_table (first_day, last_day, mode, fee, alpha_pct, floor_bp, cap_bp);
INSERT INTO fee_table VALUES
  ('2022-07-07', '2022-11-11', 'normal',     'trading',       2.0,  0.25,  10),
  ('2022-07-07', '2022-11-11', 'normal',     'post_trading', 18.0,  2.25,  90),
  ('2022-07-07', '2022-11-11', 'direct',     'trading',       2.5,  0.60,  15),
  ('2022-07-07', '2022-11-11', 'direct',     'post_trading', 18.0,  4.40, 110),
  ('2022-07-07', '2022-11-11', 'otc',        'post_trading', 30.0,  5.00, 150),
  ('2022-07-07', '2022-11-11', 'compulsory', 'trading',       4.0,  2.00,  25),
  ('2022-07-07', '2022-11-11', 'compulsory', 'post_trading', 36.0, 18.00, 225),
  ('2022-11-14', '9999-12-31', 'normal',     'trading',       2.0,  0.25,   7),
  ('2022-11-14', '9999-12-31', 'normal',     'post_trading', 18.0,  2.25,  63),
  ('2022-11-14', '9999-12-31', 'direct',     'trading',       2.5,  0.60,  10),
  ('2022-11-14', '9999-12-31', 'direct',     'post_trading', 18.0,  4.40,  85),
  ('2022-11-14', '9999-12-31', 'otc',        'post_trading', 30.0,  5.00, 120),
  ('2022-11-14', '9999-12-31', 'compulsory', 'trading',       4.0,  2.00,  25),
  ('2022-11-14', '9999-12-31', 'compulsory', 'post_trading', 36.0, 18.00, 225);

-- Dias Úteis: weekdays other than national holidays. A loan made in 2028 may run into 2030.
CREATE TABLE business_day (day TEXT PRIMARY KEY);
WITH RECURSIVE
  days(day) AS (
    SELECT '2022-01-01' UNION ALL SELECT date(day, '+1 day') FROM days WHERE day < '2030-12-31'),
  years(y) AS (SELECT DISTINCT CAST(strftime('%Y', day) AS INTEGER) FROM days),
  -- Easter is the Sunday after the Paschal full moon (this short form holds from 1900 to 2099).
  moon(y, d) AS (SELECT y, (19 * (y % 19) + 24) % 30 FROM years),
  easter(day) AS (
    SELECT date(y || '-03-22', (d - (d >= 28)) || ' days', 'weekday 0') FROM moon),
  -- Carnival Monday and Tuesday, Good Friday, Corpus Christi.
  movable(shift) AS (VALUES ('-48 days'), ('-47 days'), ('-2 days'), ('+60 days'))
INSERT INTO business_day
SELECT day FROM days
WHERE strftime('%w', day) NOT IN ('0', '6')
  AND substr(day, 6) NOT IN ('01-01', '04-21', '05-01', '09-07', '10-12', '11-02', '11-15', '12-25')
  AND NOT (substr(day, 6) = '11-20' AND day >= '2024-01-01')
  AND day NOT IN (SELECT date(easter.day, shift) FROM easter, movable);

-- Item 3, for each loan, fee and table that the loan has Dias Úteis under.
-- n leaves out the trade date and counts the end date. The loan's rate and the fee's rate i are
-- both rounded to 6 decimals, so they are kept in whole millionths, where halves are exact.
CREATE TABLE period AS
WITH terms AS (
  SELECT id, fee, alpha_pct, floor_bp, cap_bp, price * quantity AS amount,
         round(round(rate_pct * 1e5) / 10) AS rate,
         (SELECT count(*) FROM business_day
          WHERE day > trade_date AND day <= end_date AND day BETWEEN first_day AND last_day) AS n
  FROM loan JOIN fee_table USING (mode))
SELECT id, fee, amount, n, count(*) OVER (PARTITION BY id, fee) > 1 AS in_transition,
       round(min(max(alpha_pct * rate / 100, floor_bp * 100), cap_bp * 100)) AS i
FROM terms WHERE n > 0;

-- Item 3 compounds over the n days and rounds to cents. Under both tables, item 4.3 adds up one-day
-- fees instead, and rounds each period to 6 decimals and then the total to cents.
-- (1 + i)^t - 1 would lose digits in floating point, so it is written 2 exp(h) sinh(h), where
-- h = t ln(1 + i) / 2 = t atanh(i / (2 + i)). The factor 1 + 7e-16 keeps an exact half cent,
-- which a float may hold a hair too low, from being rounded down.
CREATE TABLE charge AS
WITH
  exponent AS (SELECT *, iif(in_transition, 1, n) / 252.0 * atanh(i / (2e6 + i)) AS h FROM period),
  accrual AS (SELECT *, amount * 2 * exp(h) * sinh(h) AS brl FROM exponent)
SELECT id, fee,
       iif(in_transition,
           round(sum(round(n * brl * 1e6)) / 1e4),
           round(sum(brl) * 100 * (1 + 7e-16))) AS cents
FROM accrual GROUP BY id, fee, in_transition;

-- Item 2: only the borrower pays.
UPDATE loan SET
  trading_fee = (SELECT printf('%.2f', total(cents) / 100) FROM charge
                 WHERE charge.id = loan.id AND fee = 'trading'),
  post_trading_fee = (SELECT printf('%.2f', total(cents) / 100) FROM charge
                      WHERE charge.id = loan.id AND fee = 'post_trading'),
  payer = 'borrower',
  refusal = NULL;

.headers on
.mode csv
.separator , "\n"
.once fees.lending.csv
SELECT * FROM loan ORDER BY rowid;
