using System.Text;
using CatSniffer.Protocol.Decoding;
using CatSniffer.Protocol.Definitions;
using CatSniffer.Protocol.Simulation;

namespace CatSniffer.Protocol;

/// <summary>A radio made from a dialect file: it keeps what is set, answers reads, and refuses bad frames.</summary>
public sealed class SimulatedRadio
{
    private const string VerboseErrors = "verbose-errors";

    private readonly Dictionary<string, (object Value, string? Code)> store = [];
    private readonly Random signal = new(599);

    /// <summary>Starts with the dialect's default values.</summary>
    public SimulatedRadio(Dialect dialect)
    {
        Dialect = dialect;
        foreach (var type in dialect.Table.All.SelectMany(command => command.Forms).SelectMany(form => form.Types))
        {
            if (type is { State: { } state, Default: { } code } && FieldWriter.Meaning(type, code) is { } value)
                store.TryAdd(Resolve(state), (value, code));
        }
    }

    /// <summary>The dialect that it speaks.</summary>
    public Dialect Dialect { get; }

    /// <summary>Changes state as the operator would at the front panel. See <see cref="StateValue"/> for names and values.</summary>
    public void Set(string state, object value) => store[Resolve(state)] = (value, null);

    /// <summary>Carries out a frame from the program, and returns the reply, which may be empty.</summary>
    public byte[] Respond(Frame request)
    {
        if (request is { Kind: FrameKind.Noise, IsFaulty: false }) return [];
        if (request.IsFaulty || request.Definition is not { IsUnsupported: false } command) return Refuse(request);
        if (request.Kind == FrameKind.Set)
        {
            Apply(command, request);
            return [];
        }
        return command.First(FrameKind.Answer) is { } form ? Answer(command, form, request) : [];
    }

    /// <summary>What the radio says to a frame that it cannot carry out.</summary>
    public byte[] Refuse(Frame request)
    {
        var header = Dialect.Header;
        var isUnknown = request.Kind == FrameKind.Unknown || request.Definition is { IsUnsupported: true };
        if (isUnknown && header.Link.EchoesUnknown) return request.Bytes.ToArray();

        var fault = isUnknown ? FrameFindings.Unknown : request.Findings.FirstOrDefault(finding => finding.Severity != Severity.Note)?.Id;
        if (fault == FrameFindings.Range && request.Kind == FrameKind.Set && header.IgnoresRange) return [];
        if (IsOn(VerboseErrors) && fault is not null && header.VerboseRefusals.TryGetValue(fault, out var template))
            return Encoding.Latin1.GetBytes(template.Replace("{frame}", Encoding.Latin1.GetString(request.Bytes.Span).TrimEnd(';')));
        return header.Refusal;
    }

    private bool IsOn(string state) => store.GetValueOrDefault(state).Value is true;

    private string Resolve(string state) => state != States.Frequency ? state : IsOn(States.OnVfoB) ? States.VfoB : States.VfoA;

    private string KeyOf(CommandDefinition command, Part part, FieldType type, IReadOnlyList<Field> fields)
    {
        if (type.State is { } state) return Resolve(state + FieldState.Selection(part, fields));
        var selectors = fields.Where(field => field.Part.IsSelector || field.Name == part.Type!.By).Select(field => field.Code.ToUpperInvariant());
        return $"{command.Name}.{part.Name}/{string.Join('/', selectors)}";
    }

    private void Apply(CommandDefinition command, Frame set)
    {
        foreach (var state in set.State) Set(state.Name, state.Value);
        foreach (var field in set.Fields.Where(field => !field.Is(FieldTraits.Selector | FieldTraits.Padding)))
        {
            if (FieldState.ValueOf(field.Type, field.Code, field.Value) is { } value) store[KeyOf(command, field.Part, field.Type, set.Fields)] = (value, field.Code);
        }
    }

    private byte[] Answer(CommandDefinition command, Form form, Frame read) =>
        Dialect.Family.Encode(command, FieldWriter.Fill(form, (part, type, earlier) =>
        {
            if (part.IsSelector && read.Find(part.Name) is { } selector) return selector.Code.ToUpperInvariant();
            if (type is { State: States.SMeter, Range.Spans: [var (low, high), ..] })
                return FieldWriter.Write(type, Math.Round(low + ((high - low) * signal.Next(30, 60) / 100)));
            return store.TryGetValue(KeyOf(command, part, type, earlier), out var kept) && FieldWriter.CodeFor(type, kept.Value, kept.Code) is { } code
                ? code
                : FieldWriter.DefaultCode(type);
        }));
}
