// A b3-conformance adapter, for .NET or Mono. Replace the calendar with calls to your system.
//
// Add a function to Methods for each method that your system has (`b3-conformance list methods`).
// Return decimals as decimal and dates as DateTime. Throw Refused("term-too-long") where the rules
// forbid a request, and Unsupported(...) for a contract that you do not have. Log to Console.Error:
// stdout is for replies. Json, at the end, is there so that this needs no package.
using System;
using System.Collections;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Text.RegularExpressions;
using Message = System.Collections.Generic.Dictionary<string, object>;

static class B3Adapter
{
    static readonly string[] National =
        { "01-01", "04-21", "05-01", "09-07", "10-12", "11-02", "11-15", "12-25" };
    static readonly int[] FromEaster = { -48, -47, -2, 60 };

    static readonly Dictionary<string, Func<Message, Message>> Methods =
        new Dictionary<string, Func<Message, Message>>
        {
            ["calendar.day"] = request => new Message
            {
                ["business_day"] = IsBusinessDay(Date(request["date"]), request),
                ["trading_day"] = IsTradingDay(Date(request["date"]), request),
            },
            ["calendar.count"] = request => new Message { ["business_days"] = Count(request) },
            ["calendar.shift"] = request => new Message { ["date"] = Shift(request) },
        };

    static int Count(Message request)
    {
        DateTime start = Date(request["start"]);
        return Enumerable.Range(0, (Date(request["end"]) - start).Days)
            .Count(days => IsBusinessDay(start.AddDays(days), request));
    }

    static DateTime Shift(Message request)
    {
        DateTime day = Date(request["date"]);
        long days = (long)request["days"];
        bool trading = request["calendar"].Equals("trading");
        for (long left = Math.Abs(days); left > 0;)
        {
            day = day.AddDays(Math.Sign(days));
            if (trading ? IsTradingDay(day, request) : IsBusinessDay(day, request)) left--;
        }
        return day;
    }

    static bool IsBusinessDay(DateTime date, Message request)
    {
        string iso = Json.Text(date), day = iso.Substring(5);
        bool novemberKnown = !request.ContainsKey("as_of")
            || Date(request["as_of"]) >= new DateTime(2023, 12, 26);
        return !(date.DayOfWeek == DayOfWeek.Saturday || date.DayOfWeek == DayOfWeek.Sunday
            || National.Contains(day)
            || FromEaster.Contains((date - Easter(date.Year)).Days)
            || day == "11-20" && date.Year >= 2024 && novemberKnown
            || request.ContainsKey("extraordinary_holidays")
                && ((List<object>)request["extraordinary_holidays"]).Contains(iso));
    }

    static bool IsTradingDay(DateTime date, Message request)
    {
        int year = date.Year;
        var yearEnd = new DateTime(year, 12, 31);
        while (!IsBusinessDay(yearEnd, new Message())) yearEnd = yearEnd.AddDays(-1);
        string day = Json.Text(date).Substring(5);
        bool closed = date == yearEnd
            || day == "12-24"
            || day == "01-25" && year <= 2021
            || day == "07-09" && year <= 2021 && year != 2020
            || day == "11-20" && year >= 2006 && year <= 2019
            || day == "06-12" && year == 2014;
        return IsBusinessDay(date, request) && !closed;
    }

    // Gauss's rule, with the constants of 1900 to 2099.
    static DateTime Easter(int year)
    {
        int moon = (19 * (year % 19) + 24) % 30;
        int sunday = (2 * (year % 4) + 4 * (year % 7) + 6 * moon + 5) % 7;
        return new DateTime(year, 3, 22).AddDays(moon + sunday - (sunday == 6 && moon >= 28 ? 7 : 0));
    }

    // The invariant culture keeps a Brazilian machine's commas and slashes out of the protocol.
    static DateTime Date(object text) =>
        DateTime.ParseExact((string)text, "yyyy-MM-dd", CultureInfo.InvariantCulture);

    internal static decimal Number(object text) =>
        decimal.Parse((string)text, NumberStyles.Float, CultureInfo.InvariantCulture);

    internal class ProtocolError : Exception
    {
        public readonly Message Error;

        public ProtocolError(Message error) { Error = error; }
    }

    internal static ProtocolError Unsupported(string what) =>
        new ProtocolError(new Message { ["code"] = -32601, ["message"] = what });

    internal static ProtocolError Refused(string reason) => new ProtocolError(new Message
    {
        ["code"] = 1, ["message"] = reason, ["data"] = new Message { ["reason"] = reason },
    });

    static Message Answer(string method, Message request)
    {
        if (method == "describe")
        {
            return new Message
            {
                ["protocol"] = 1, ["name"] = "my-system", ["version"] = "0.1", ["methods"] = Methods.Keys,
            };
        }
        if (!Methods.ContainsKey(method)) throw Unsupported(method);
        return Methods[method](request);
    }

    static void Main()
    {
        while (Console.ReadLine() is string line)
        {
            var message = (Message)Json.Parse(line);
            var reply = new Message { ["jsonrpc"] = "2.0", ["id"] = message["id"] };
            try
            {
                reply["result"] = Answer((string)message["method"], (Message)message["params"]);
            }
            catch (ProtocolError refusal)
            {
                reply["error"] = refusal.Error;
            }
            catch (Exception bug)
            {
                reply["error"] = new Message { ["code"] = -32603, ["message"] = bug.ToString() };
            }
            Console.WriteLine(Json.Write(reply));
        }
    }
}

// Just enough JSON for the suite's requests, which hold no escapes, no nulls and no fractions.
static class Json
{
    static readonly Regex Token = new Regex("\"[^\"]*\"|[\\[\\]{}]|[-\\w]+");

    public static object Parse(string text) =>
        Read(new Queue<string>(Token.Matches(text).Cast<Match>().Select(match => match.Value)));

    static object Read(Queue<string> tokens)
    {
        string token = tokens.Dequeue();
        if (token == "{")
        {
            var members = new Message();
            while (tokens.Peek() != "}") members[(string)Read(tokens)] = Read(tokens);
            tokens.Dequeue();
            return members;
        }
        if (token == "[")
        {
            var items = new List<object>();
            while (tokens.Peek() != "]") items.Add(Read(tokens));
            tokens.Dequeue();
            return items;
        }
        if (token[0] == '"') return token.Substring(1, token.Length - 2);
        if (token == "true" || token == "false") return token == "true";
        return long.Parse(token, CultureInfo.InvariantCulture);
    }

    public static string Text(object value) => value is DateTime date
        ? date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)
        : Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    public static string Write(object value)
    {
        if (value == null) return "null";
        if (value is bool || value is int || value is long) return Text(value).ToLowerInvariant();
        if (value is IDictionary members)
        {
            var pairs = members.Keys.Cast<object>().Select(key => Write(key) + ":" + Write(members[key]));
            return "{" + string.Join(",", pairs) + "}";
        }
        if (value is IEnumerable items && !(value is string))
        {
            return "[" + string.Join(",", items.Cast<object>().Select(Write)) + "]";
        }
        return "\"" + Regex.Replace(Text(value), "[^ !#-\\[\\]-~]", c => "\\u" + ((int)c.Value[0]).ToString("x4")) + "\"";
    }
}
