namespace BaustatikFem.IO;

public class ModelRefusalTests
{
    private const string Frame = """
        'nodes': { 'A': [0, 0, 0], 'B': [1000, 0, 0] },
        'sections': { 's': { 'material': 'S235', 'properties': { 'A': 100, 'Iy': 900, 'Iz': 800, 'It': 700 } } },
        'members': { 'm': { 'from': 'A', 'to': 'B', 'section': 's' } },
        """;

    [Theory]
    [InlineData("", "Line 1: The model is empty")]
    [InlineData("[1]", "Expected an object")]
    [InlineData("{\n'title': 'a'\n'view': 'z-up' }", "Line 3: The JSON is broken in column 1")]
    [InlineData("{ 'title': 'a'", "ends too early")]
    [InlineData("{ } { }", "The JSON is broken")]
    [InlineData("{ 'tolerance': NaN }", "NaN and infinity")]
    [InlineData("{ 'tolerance': -Infinity }", "NaN and infinity")]
    [InlineData("{ 'nodes': { 'A': [4m, 0, 0] } }", "Put a number with a unit in quotes")]
    [InlineData("{ 'tolerance': 0,5 }", "decimal comma")]
    [InlineData("{ “title”: 1 }", "straight double quotes")]
    [InlineData("{ 'title': 'C:\\Users' }", "backslash")]
    [InlineData("{ 'title': '\\ud800' }", "no character")]
    [InlineData("{ 'format': 2, 'novelty': 1 }", "format 1 only")]
    [InlineData(
        "{\n'loadcases': {} }", "Line 2, loadcases: The key 'loadcases' is unknown here. Did you mean 'loadCases'?")]
    [InlineData("{ 'title': 'a',\n'title': 'b' }", "Line 2, title: 'title' is given twice, first in line 1")]
    [InlineData("{ 'nodes': { 'A': [0, 0, 0], 'A': [1, 0, 0] } }", "nodes.A: 'A' is given twice")]
    [InlineData("{ 'nodes': { 'A': [0, 7,5, 0] } }", "Expected three values [X, Y, Z], but found a list of 4")]
    [InlineData("{ 'nodes': { 'A': [1e999, 0, 0] } }", "nodes.A[0]: The number is too large")]
    [InlineData("{ 'units': { 'length': 'kN' } }", "units.length: 'kN' is unknown here")]
    [InlineData("{ 'tolerance': 0 }", "tolerance: The tolerance must be between")]
    [InlineData("{ 'materials': { 'm': { 'E': -1 } } }", "materials.m.E: The value must be positive")]
    [InlineData("{ 'materials': { 'm': { 'E': 1, 'nu': 30 } } }", "materials.m: Poisson's ratio")]
    [InlineData("{ 'materials': { 'm': { 'E': 1e-320 } } }", "too small")]
    [InlineData("{ 'materials': { 'm': { 'G': 1 } } }", "The key 'E' is missing")]
    public void A_wrong_model_is_refused_with_place_and_cause(string model, string message) =>
        AssertRefused(model, message);

    [Theory]
    [InlineData("", "One of these keys is needed: regions")]
    [InlineData("'profile': 'IPE 300', 'file': 'a.dxf'", "'profile' and 'file' exclude each other")]
    [InlineData("'profile': 'IPE 310'", "sections.s.profile: There is no profile")]
    [InlineData("'profile': 'IPE 300', 'material': 'S325'", "There is no material 'S325'. Did you mean 'S235'?")]
    [InlineData("'profile': 'UPN 200', 'mirror': true", "Expected \"y\" or \"z\"")]
    [InlineData("'profile': 'IPE 300', 'fileUnit': 'mm'", "'fileUnit' applies only together with 'file'")]
    [InlineData(
        "'profile': 'IPE 300', 'forces': { 'f': { 'My': '5 kN' } }", "forces.f.My: '5 kN' is a force. Give a moment")]
    [InlineData("'profile': 'IPE 300', 'forces': { 'f': { 'MY': 5 } }", "Did you mean 'My'?")]
    [InlineData("'profile': 'IPE 300', 'forces': { 'f': { 'ez': 5 } }", "eccentricity of N")]
    [InlineData("'profile': 'IPE 300', 'points': { 'stray': [50, 0] }", "stray")]
    [InlineData("'file': 'gone.dxf'", "gone.dxf' does not exist")]
    [InlineData("'regions': [{ 'outline': [[0, 0], [9, 9], [9, 0], [0, 9]] }]", "Line 1, sections.s: ")]
    [InlineData("'regions': [{ 'outline': { 'center': [0, 0], 'diameter': 1 } }]", "Did you mean 'centre'?")]
    [InlineData("'regions': [{ 'outline': { 'diameter': 1, 'height': 1 } }]", "exclude each other")]
    [InlineData("'shape': { 'type': 'circle', 'diameter': 9, 'thickness': 1 }", "'thickness' is unknown here")]
    [InlineData("'properties': { 'A': 1, 'Iy': 1, 'Iz': 1, 'It': 1 }, 'forces': {}", "'forces' needs an outline")]
    public void A_wrong_section_is_refused(string section, string message) =>
        AssertRefused($"{{ 'sections': {{ 's': {{ {section} }} }} }}", message);

    [Theory]
    [InlineData(
        "'node': 'B', 'Fzz': 1", "Line 4, loadCases.c.loads[0].Fzz: The key 'Fzz' is unknown here. Did you mean 'Fz'?")]
    [InlineData("'node': 'B', 'Fz': null", "Expected a force, but found null")]
    [InlineData("'node': 'b', 'Fz': 1", "There is no node 'b'. Did you mean 'B'?")]
    [InlineData("'node': 'B'", "One of these keys is needed: Fx")]
    [InlineData(
        "'node': 'B', 'qz': 1", "'qz' belongs to a distributed load (qx, qy, qz, mx), which needs 'member'")]
    [InlineData("'member': 'm', 'at': [0, 0]", "One of these keys is needed: Fx, Fy, Fz, Mx, My, Mz, qx")]
    [InlineData("'member': 'm', 'x': 1", "One of these keys is needed: Fx, Fy, Fz, Mx, My, Mz.")]
    [InlineData("'member': 'm', 'x': 1, 'Fz': 1, 'to': 5", "'to' belongs to a distributed load")]
    [InlineData("'member': 'm', 'qz': 1, 'My': 1", "'My' belongs to a load at a node")]
    [InlineData("'node': 'B', 'Fz': 1, 'direction': [1, 0, 0]", "'direction' belongs to self-weight")]
    [InlineData("'member': 'm', 'Fz': 1", "or to a point load on a member, which needs 'member' and 'x'")]
    [InlineData("'member': 'm', 'x': 1, 'qz': 1", "'qz' belongs to a distributed load")]
    [InlineData("'member': 'm', 'uz': 1", "'uz' belongs to a movement of a support, which needs 'node'")]
    [InlineData("'member': 'm', 'qz': 1, 'at': 'top'", "There is no section point 'top'")]
    [InlineData("'selfWeight': true, 'Fz': 1", "'Fz' belongs to a load at a node, which needs 'node', or to")]
    [InlineData("'member': 'm', 'x': 2000, 'Fz': 1", "loads[0].x: 2000 mm lies outside the member")]
    public void No_part_of_a_load_is_dropped(string load, string message) => AssertRefused(
        $$"""
        { {{Frame}}
          'loadCases': { 'c': { 'loads': [{ {{load}} }] } },
          'supports': { 'A': { 'fix': ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'] } } }
        """,
        message);

    [Theory]
    [InlineData("'supports': { 'C': {} }", "supports.C: There is no node 'C'")]
    [InlineData("'supports': { 'A': { 'fix': ['uz'], 'springs': { 'uz': 1 } } }", "'uz' is also fixed")]
    [InlineData("'loadCases': { 'c': { 'loads': [], 'imperfection': { 'e0': 1 } } }", "acts in second order only")]
    [InlineData(
        "'loadCases': { 'c': { 'loads': [], 'order': 2, 'imperfection': { 'e0': 1, 'swayX': 1 } } }", "another kind")]
    [InlineData("'combinations': { 'c': { 'factors': { 'dead': 1 } } }", "There is no load case 'dead'")]
    [InlineData("'loadCases': { 'c': { 'loads': [] } }, 'combinations': { 'c': { 'factors': {} } }", "Rename one")]
    public void A_wrong_frame_is_refused(string part, string message) =>
        AssertRefused($"{{ {Frame} {part} }}", message);

    [Fact]
    public void What_the_frame_solver_refuses_gets_the_line_of_the_member() =>
        AssertRefused($"{{ {Frame.Replace("1000", "0")} }}", "Line 3, members.m: ");

    [Fact]
    public void A_member_needs_a_material() =>
        AssertRefused($"{{ {Frame.Replace("'material': 'S235',", "")} }}", "members.m: The member has no material");

    [Fact]
    public void Deep_nesting_is_refused() => AssertRefused(new string('[', 100_000), "nested more than 32 deep");

    /// <summary>Single quotes in the model stand for double ones.</summary>
    private static void AssertRefused(string model, string message) => Assert.Contains(
        message, Assert.Throws<InvalidInputException>(() => Model.Parse(model.Replace('\'', '"')).Analyse()).Message);
}
