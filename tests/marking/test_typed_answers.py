"""What students type, and the verdict that each text must get. The texts are model-written."""

import pytest
import yaml

from tests.making import assignment_for, mark, one_part

CASES = {
    "heat rate": (
        {"key": "436.95 W", "unit": "W"},
        {
            "correct": [
                "437 W",
                "437W",
                "0.437 kW",
                "0,437 kW",
                "4.37e2 W",
                "4.37 x 10^2 W",
                "4.37×10² W",
                "437 J/s",
                "1491 Btu/h",
                "437 watts",
                ".437 KW",
                "q = 437 W",
                "≈ 437 W",
                "437 W.",
                "437*W",
                "437 [J/s]",
                "437\xa0W",
                "0437 W",
                "440 W",
                "$437\\,\\mathrm{W}$",
            ],
            "wrong_value": ["218.5 W", "437 kW", "-437 W", "437 mW", "446 W", "218.5", "0.437"],
            "missing_unit": ["437"],
            "wrong_dimension": ["437 J", "437 W/m^2"],
            "unreadable": [
                "437 or 218 W",
                "W",
                "1.2.3 W",
                "nan W",
                "1e999 W",
                "9**9**9 W",
                "437 blorps",
                "1 m^9^9^9",
            ],
            "blank": ["", "   "],
        },
    ),
    "convection coefficient": (
        {"key": "146.24 W/(m^2*K)", "unit": "W/(m^2*K)"},
        {
            "correct": [
                "146 W/m2K",
                "146 W/m^2K",
                "146 W/m²·K",
                "146 W/(m^2 K)",
                "146 W/m^2.°C",
                "146 W/m^2/K",
                "146 W/m2-K",
                "146 W m^-2 K^-1",
                "146 W/m^2*K",
                "25.8 Btu/h·ft²·°F",
                "25.8 Btu/hr-ft2-F",
                "0.146 kW/m2 C",
            ],
            "wrong_dimension": ["146 W/mK", "146 W*K/m^2", "146 W/m2"],
        },
    ),
    "conductivity": (
        {"key": "0.613 W/(m*K)", "unit": "W/(m*K)"},
        {"correct": ["0.613 W/mK", "0.613 W/m K", "0.613 W/m.K", "613 mW/(m K)"]},
    ),
    "specific heat": (
        {"key": "4178 J/(kg*K)", "unit": "J/(kg*K)"},
        {
            "correct": ["4178 J/kgK", "4.178 kJ/kg-K", "4,178 J/kg.K", "4 178 J/(kg K)"],
            "needs_review": ["4,178 kJ/kg.K"],
        },
    ),
    "viscosity": (
        {"key": "8.55e-4 Pa*s", "unit": "Pa*s"},
        {"correct": ["855e-6 N.s/m2", "8.55e-4 kg/s.m", "0.855 cP"]},
    ),
    "thermal resistance": (
        {"key": "5 K/W", "unit": "K/W"},
        {"correct": ["5.0 °C/W", "5.00 K/W"], "wrong_dimension": ["5.0 W/K"]},
    ),
    "speed": (
        {"key": "30.322 km/h", "unit": "km/h"},
        {"correct": ["30.3 km/h", "8.42 m/s", "18.8 mph", "30.3 kph"]},
    ),
    "time": ({"key": "613 s", "unit": "s"}, {"correct": ["613 s", "10.2 min", "10.2 mins"]}),
    "absolute temperature": (
        {"key": "11.814 degC", "unit": "degC", "measured_from": "10 degC"},
        {
            "wrong_sigfigs": ["12 °C"],
            "correct": [
                "11.8 °C",
                "11.8 C",
                "11.8 degC",
                "11.8 deg C",
                "11,8 °C",
                "11.8℃",
                "285 K",
                "284.96 K",
                "284.8 K",
                "53.3 F",
                "53.3 °F",
            ],
            "wrong_value": ["290 K", "280 K", "12.0 °C", "11.8 K", "11.8 °F", "-11.8 °C"],
            "missing_unit": ["11.8"],
        },
    ),
    "temperature below zero": (
        {"key": "-17.43 degC", "unit": "degC", "measured_from": "-40 degC"},
        {"correct": ["−17.4 °C", "255.7 K"], "wrong_value": ["17.4 °C"]},
    ),
    "temperature difference": (
        {"key": "15 K", "unit": "K", "difference": True},
        {"correct": ["15 K", "15 °C", "27 °F"], "wrong_value": ["288.15 K"]},
    ),
    "cooling rate": (
        {"key": "-0.136 K/s", "unit": "K/s"},
        {"correct": ["-0.136 °C/s", "-8.16 K/min"], "wrong_value": ["0.136 K/s"]},
    ),
    "pure number": (
        {"key": "189873"},
        {
            "correct": ["189,873", "190'000", "1.9e5", "1.90×10^5", "190 000", "Re = 189900"],
            "wrong_value": ["1.9e4"],
            "wrong_dimension": ["189873 m"],
        },
    ),
    "efficiency": ({"key": "0.1834"}, {"correct": ["0.183", "18.3%"], "wrong_value": ["18.3"]}),
    "a bare power of ten": ({"key": "100 kPa", "unit": "kPa"}, {"correct": ["10^5 Pa", "1 bar"]}),
    "rounded out of the band": (
        {"key": "16.336 W", "unit": "W"},
        {"correct": ["16.3 W", "16.336123 W"], "wrong_sigfigs": ["16 W"], "wrong_value": ["20 W", "16.0 W"]},
    ),
    "two figures allowed": ({"key": "16.336 W", "unit": "W", "sigfigs": {"min": 2}}, {"correct": ["16 W"]}),
    "an exact key": ({"key": "0.5 m", "unit": "m", "sigfigs": {"min": 3}}, {"correct": ["0.5 m"]}),
    "either sign": (
        {"key": "-1300.6 W/m^2", "unit": "W/m^2", "sign": "either"},
        {"correct": ["1300 W/m2", "-1300 W/m2"]},
    ),
    "tiny key": (
        {"key": "2.0e-9 m^2/s", "unit": "m^2/s"},
        {"correct": ["2.0e-9 m^2/s"], "wrong_value": ["2.0e-12 m^2/s", "0 m^2/s"]},
    ),
    "percentage of the key": (
        {"key": "400 W", "unit": "W", "tolerance": "10%"},
        {"correct": ["440 W", "360 W"], "wrong_value": ["444 W"]},
    ),
    "on the bound": (
        {"key": "45.8 W", "unit": "W", "tolerance": "0.2 W"},
        {"correct": ["46.0 W", "45.6 W"], "wrong_value": ["46.01 W"]},
    ),
    "amount on a temperature": (
        {"key": "100 degC", "unit": "degC", "tolerance": "0.5 K"},
        {"correct": ["100.5 °C", "212 °F"], "wrong_value": ["100.6 °C"]},
    ),
    "three or four figures": (
        {"key": "436.95 W", "unit": "W", "sigfigs": {"min": 3, "max": 4}},
        {
            "correct": ["437 W", "437.0 W", "440 W", "0.4370 kW"],
            "wrong_sigfigs": ["0.44 kW", "4.4e2 W", "436.953 W"],
            "wrong_value": ["0.4 kW"],
            "missing_unit": ["436.953"],
        },
    ),
    "zeros after the point": (
        {"key": "2.001 m", "unit": "m", "sigfigs": {"min": 3}},
        {"correct": ["2.00 m", "2.00e3 mm", "200 cm"], "wrong_sigfigs": ["2.0 m", "2 m"]},
    ),
    "to the figure": (
        {"key": "3.14159", "tolerance": "figures", "sigfigs": 3},
        {"correct": ["3.14"], "wrong_value": ["3.15"], "wrong_sigfigs": ["3.142"]},
    ),
    "whole number": (
        {"key": "4", "kind": "integer"},
        {"correct": ["4", "4.0", "n = 4", "4 transistors"], "wrong_value": ["5", "4.8"]},
    ),
    "expression": (
        {
            "kind": "expression",
            "formula": "T_inf + (T_i - T_inf)*exp(-h*L/(rho*V*delta*c_p))",
            "variables": {
                "h": [20, 80],
                "L": [2, 8],
                "T_i": [500, 650],
                "T_inf": [280, 310],
                "rho": [2500, 3000],
                "V": [0.05, 0.3],
                "delta": [0.001, 0.004],
                "c_p": [850, 1050],
            },
        },
        {
            "correct": [
                "T_inf+(T_i-T_inf)*exp(-h*L/(rho*V*delta*c_p))",
                "T_o = T_inf + (T_i - T_inf) e^(-h L/(rho V delta c_p))",
                "T_inf + (T_i − T_inf)/exp(h·L/(ρ·V·δ·c_p))",
            ],
            "wrong_value": [
                "T_inf + (T_i - T_inf)*exp(h*L/(rho*V*delta*c_p))",
                "T_i*exp(-h*L/(rho*V*delta*c_p))",
                "T_inf + 1.02*(T_i - T_inf)*exp(-h*L/(rho*V*delta*c_p))",
            ],
            "unreadable": ["T_inf + (T_i - T_inf", '__import__("os")', "T_inf + x"],
        },
    ),
}


@pytest.mark.parametrize("about", CASES)
def test_each_text_gets_its_verdict(about):
    part, texts_by_verdict = CASES[about]
    assignment = one_part(**part) if "key" in part else assignment_for(yaml.safe_dump({"parts": {"x": part}}))
    expected = {text: verdict for verdict, texts in texts_by_verdict.items() for text in texts}
    assert {text: mark(assignment, {"x": text})["x"].verdict for text in expected} == expected
