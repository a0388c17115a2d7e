using System.Security.Cryptography;
using System.Text;

namespace Fspda.Reporting.Tests;

public class ReportPolicyTests
{
    [Fact]
    public void The_policy_holds_the_hash_of_the_script()
    {
        string report = Render.Html(new MadeUp().All()[0]);
        string script = report.Split("<script type=\"module\">")[1].Split("</script>")[0];
        string hash = $"sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)))}";

        Assert.True(report.Contains($"script-src '{hash}'", StringComparison.Ordinal), $"ScriptHash must be {hash}");
    }
}
