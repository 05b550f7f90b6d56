// A b3-conformance adapter, for Java 17 or later. Replace the calendar with calls to your system.
//
// Add a function to METHODS for each method that your system has (`b3-conformance list methods`).
// Return decimals as BigDecimal. Throw refused("term-too-long") where the rules forbid a request,
// and unsupported(...) for a contract that you do not have. Log to stderr: stdout is for replies.
// Json, at the end, is there so that this runs with no build; use your usual library instead.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

public class B3Adapter {
    static final Set<String> NATIONAL =
        Set.of("01-01", "04-21", "05-01", "09-07", "10-12", "11-02", "11-15", "12-25");

    static final Map<String, Function<Map<?, ?>, Object>> METHODS = Map.of(
        "calendar.day", request -> Map.of(
            "business_day", isBusinessDay(date(request, "date"), request),
            "trading_day", isTradingDay(date(request, "date"), request)),
        "calendar.count", request -> Map.of(
            "business_days", date(request, "start").datesUntil(date(request, "end"))
                .filter(day -> isBusinessDay(day, request)).count()),
        "calendar.shift", request -> Map.of("date", shift(request)));

    static LocalDate shift(Map<?, ?> request) {
        LocalDate day = date(request, "date");
        long days = (Long) request.get("days");
        boolean trading = request.get("calendar").equals("trading");
        for (long left = Math.abs(days); left > 0; ) {
            day = day.plusDays(Long.signum(days));
            if (trading ? isTradingDay(day, request) : isBusinessDay(day, request)) left--;
        }
        return day;
    }

    static boolean isBusinessDay(LocalDate date, Map<?, ?> request) {
        String day = date.toString().substring(5);
        boolean novemberKnown = !(request.get("as_of") instanceof String asOf)
            || asOf.compareTo("2023-12-26") >= 0;
        long afterEaster = ChronoUnit.DAYS.between(easter(date.getYear()), date);
        return !(date.getDayOfWeek().getValue() > 5
            || NATIONAL.contains(day)
            || Set.of(-48L, -47L, -2L, 60L).contains(afterEaster)
            || day.equals("11-20") && date.getYear() >= 2024 && novemberKnown
            || request.get("extraordinary_holidays") instanceof List<?> holidays
                && holidays.contains(date.toString()));
    }

    static boolean isTradingDay(LocalDate date, Map<?, ?> request) {
        int year = date.getYear();
        LocalDate yearEnd = LocalDate.of(year, 12, 31);
        while (!isBusinessDay(yearEnd, Map.of())) yearEnd = yearEnd.minusDays(1);
        boolean closed = switch (date.toString().substring(5)) {
            case "12-24" -> true;
            case "01-25" -> year <= 2021;
            case "07-09" -> year <= 2021 && year != 2020;
            case "11-20" -> year >= 2006 && year <= 2019;
            case "06-12" -> year == 2014;
            default -> date.equals(yearEnd);
        };
        return isBusinessDay(date, request) && !closed;
    }

    /** Gauss's rule, with the constants of 1900 to 2099. */
    static LocalDate easter(int year) {
        int moon = (19 * (year % 19) + 24) % 30;
        int sunday = (2 * (year % 4) + 4 * (year % 7) + 6 * moon + 5) % 7;
        return LocalDate.of(year, 3, 22).plusDays(moon + sunday - (sunday == 6 && moon >= 28 ? 7 : 0));
    }

    static LocalDate date(Map<?, ?> request, String field) {
        return LocalDate.parse((String) request.get(field));
    }

    static class ProtocolError extends RuntimeException {
        final Map<String, Object> error;

        ProtocolError(Map<String, Object> error) { this.error = error; }
    }

    static ProtocolError unsupported(String what) {
        return new ProtocolError(Map.of("code", -32601, "message", what));
    }

    static ProtocolError refused(String reason) {
        return new ProtocolError(Map.of("code", 1, "message", reason, "data", Map.of("reason", reason)));
    }

    static Object answer(String method, Map<?, ?> request) {
        if (method.equals("describe")) {
            return Map.of("protocol", 1, "name", "my-system", "version", "0.1",
                "methods", List.copyOf(METHODS.keySet()));
        }
        if (!METHODS.containsKey(method)) throw unsupported(method);
        return METHODS.get(method).apply(request);
    }

    public static void main(String[] arguments) throws IOException {
        var input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line; (line = input.readLine()) != null; ) {
            var message = (Map<?, ?>) Json.parse(line);
            var reply = new HashMap<String, Object>(Map.of("jsonrpc", "2.0", "id", message.get("id")));
            try {
                reply.put("result", answer((String) message.get("method"), (Map<?, ?>) message.get("params")));
            } catch (ProtocolError refusal) {
                reply.put("error", refusal.error);
            } catch (RuntimeException bug) {
                reply.put("error", Map.of("code", -32603, "message", bug.toString()));
            }
            System.out.println(Json.write(reply));
            System.out.flush();
        }
    }

    /** Just enough JSON for the suite's requests, which hold no escapes and no fractions. */
    static class Json {
        static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[\\[\\]{}]|[-\\w]+");

        static Object parse(String text) {
            var tokens = TOKEN.matcher(text).results().map(MatchResult::group).iterator();
            return value(tokens.next(), tokens);
        }

        static Object value(String token, java.util.Iterator<String> rest) {
            if (token.equals("{")) {
                var object = new HashMap<Object, Object>();
                for (String key; !(key = rest.next()).equals("}"); ) {
                    object.put(value(key, rest), value(rest.next(), rest));
                }
                return object;
            }
            if (token.equals("[")) {
                var array = new ArrayList<Object>();
                for (String item; !(item = rest.next()).equals("]"); ) array.add(value(item, rest));
                return array;
            }
            if (token.startsWith("\"")) return token.substring(1, token.length() - 1);
            if (token.equals("true") || token.equals("false")) return token.equals("true");
            return token.equals("null") ? null : (Object) Long.valueOf(token);
        }

        static String write(Object value) {
            if (value instanceof Map<?, ?> object) {
                return object.entrySet().stream().map(e -> write(e.getKey()) + ":" + write(e.getValue()))
                    .collect(Collectors.joining(",", "{", "}"));
            }
            if (value instanceof List<?> array) {
                return array.stream().map(Json::write).collect(Collectors.joining(",", "[", "]"));
            }
            if (value == null || value instanceof Boolean || value instanceof Integer || value instanceof Long) {
                return String.valueOf(value);
            }
            return value.toString().chars()
                .mapToObj(c -> c < 32 || c > 126 || c == '"' || c == '\\' ? "\\u%04x".formatted(c) : Character.toString(c))
                .collect(Collectors.joining("", "\"", "\""));
        }
    }
}
