/*
 * Overloads are read by inferring against a type with a fixed number of signatures, the slots. The compiler fills
 * the slots from the last overload backwards and repeats the first one in those left over. So a marker signature is
 * put in front: if it reaches the first slot, every overload was seen, whatever their order.
 *
 * After inferring, the compiler compares the function with the slots, which a generic signature may fail. So the slots
 * stand in a union with a type that every function matches.
 */

export type List = readonly unknown[];

/** Most functions fit here, at a sixth of the cost of `ManySlots`. */
// biome-ignore format: a table
export type FewSlots<F> = F extends {
  (this: infer T0, ...parameters: infer P0 extends List): infer R0;
  (this: infer T1, ...parameters: infer P1 extends List): infer R1;
  (this: infer T2, ...parameters: infer P2 extends List): infer R2;
  (this: infer T3, ...parameters: infer P3 extends List): infer R3;
  (this: infer T4, ...parameters: infer P4 extends List): infer R4;
} | Function
  ? [[T0, P0, R0], [T1, P1, R1], [T2, P2, R2], [T3, P3, R3], [T4, P4, R4]]
  : unknown;

// biome-ignore format: a table
export type ManySlots<F> = F extends {
  (this: infer T0, ...parameters: infer P0 extends List): infer R0;
  (this: infer T1, ...parameters: infer P1 extends List): infer R1;
  (this: infer T2, ...parameters: infer P2 extends List): infer R2;
  (this: infer T3, ...parameters: infer P3 extends List): infer R3;
  (this: infer T4, ...parameters: infer P4 extends List): infer R4;
  (this: infer T5, ...parameters: infer P5 extends List): infer R5;
  (this: infer T6, ...parameters: infer P6 extends List): infer R6;
  (this: infer T7, ...parameters: infer P7 extends List): infer R7;
  (this: infer T8, ...parameters: infer P8 extends List): infer R8;
  (this: infer T9, ...parameters: infer P9 extends List): infer R9;
  (this: infer T10, ...parameters: infer P10 extends List): infer R10;
  (this: infer T11, ...parameters: infer P11 extends List): infer R11;
  (this: infer T12, ...parameters: infer P12 extends List): infer R12;
  (this: infer T13, ...parameters: infer P13 extends List): infer R13;
  (this: infer T14, ...parameters: infer P14 extends List): infer R14;
  (this: infer T15, ...parameters: infer P15 extends List): infer R15;
  (this: infer T16, ...parameters: infer P16 extends List): infer R16;
  (this: infer T17, ...parameters: infer P17 extends List): infer R17;
  (this: infer T18, ...parameters: infer P18 extends List): infer R18;
  (this: infer T19, ...parameters: infer P19 extends List): infer R19;
  (this: infer T20, ...parameters: infer P20 extends List): infer R20;
  (this: infer T21, ...parameters: infer P21 extends List): infer R21;
  (this: infer T22, ...parameters: infer P22 extends List): infer R22;
  (this: infer T23, ...parameters: infer P23 extends List): infer R23;
  (this: infer T24, ...parameters: infer P24 extends List): infer R24;
  (this: infer T25, ...parameters: infer P25 extends List): infer R25;
  (this: infer T26, ...parameters: infer P26 extends List): infer R26;
  (this: infer T27, ...parameters: infer P27 extends List): infer R27;
  (this: infer T28, ...parameters: infer P28 extends List): infer R28;
  (this: infer T29, ...parameters: infer P29 extends List): infer R29;
  (this: infer T30, ...parameters: infer P30 extends List): infer R30;
  (this: infer T31, ...parameters: infer P31 extends List): infer R31;
  (this: infer T32, ...parameters: infer P32 extends List): infer R32;
} | Function
  ? [
    [T0, P0, R0], [T1, P1, R1], [T2, P2, R2], [T3, P3, R3], [T4, P4, R4],
    [T5, P5, R5], [T6, P6, R6], [T7, P7, R7], [T8, P8, R8], [T9, P9, R9],
    [T10, P10, R10], [T11, P11, R11], [T12, P12, R12], [T13, P13, R13], [T14, P14, R14],
    [T15, P15, R15], [T16, P16, R16], [T17, P17, R17], [T18, P18, R18], [T19, P19, R19],
    [T20, P20, R20], [T21, P21, R21], [T22, P22, R22], [T23, P23, R23], [T24, P24, R24],
    [T25, P25, R25], [T26, P26, R26], [T27, P27, R27], [T28, P28, R28], [T29, P29, R29],
    [T30, P30, R30], [T31, P31, R31], [T32, P32, R32],
  ]
  : unknown;

/** A few generated clients need this many. ioredis has a command with 144 overloads. */
// biome-ignore format: a table
export type MostSlots<F> = F extends {
  (this: infer T0, ...p: infer P0 extends List): infer R0; (this: infer T1, ...p: infer P1 extends List): infer R1;
  (this: infer T2, ...p: infer P2 extends List): infer R2; (this: infer T3, ...p: infer P3 extends List): infer R3;
  (this: infer T4, ...p: infer P4 extends List): infer R4; (this: infer T5, ...p: infer P5 extends List): infer R5;
  (this: infer T6, ...p: infer P6 extends List): infer R6; (this: infer T7, ...p: infer P7 extends List): infer R7;
  (this: infer T8, ...p: infer P8 extends List): infer R8; (this: infer T9, ...p: infer P9 extends List): infer R9;
  (this: infer T10, ...p: infer P10 extends List): infer R10; (this: infer T11, ...p: infer P11 extends List): infer R11;
  (this: infer T12, ...p: infer P12 extends List): infer R12; (this: infer T13, ...p: infer P13 extends List): infer R13;
  (this: infer T14, ...p: infer P14 extends List): infer R14; (this: infer T15, ...p: infer P15 extends List): infer R15;
  (this: infer T16, ...p: infer P16 extends List): infer R16; (this: infer T17, ...p: infer P17 extends List): infer R17;
  (this: infer T18, ...p: infer P18 extends List): infer R18; (this: infer T19, ...p: infer P19 extends List): infer R19;
  (this: infer T20, ...p: infer P20 extends List): infer R20; (this: infer T21, ...p: infer P21 extends List): infer R21;
  (this: infer T22, ...p: infer P22 extends List): infer R22; (this: infer T23, ...p: infer P23 extends List): infer R23;
  (this: infer T24, ...p: infer P24 extends List): infer R24; (this: infer T25, ...p: infer P25 extends List): infer R25;
  (this: infer T26, ...p: infer P26 extends List): infer R26; (this: infer T27, ...p: infer P27 extends List): infer R27;
  (this: infer T28, ...p: infer P28 extends List): infer R28; (this: infer T29, ...p: infer P29 extends List): infer R29;
  (this: infer T30, ...p: infer P30 extends List): infer R30; (this: infer T31, ...p: infer P31 extends List): infer R31;
  (this: infer T32, ...p: infer P32 extends List): infer R32; (this: infer T33, ...p: infer P33 extends List): infer R33;
  (this: infer T34, ...p: infer P34 extends List): infer R34; (this: infer T35, ...p: infer P35 extends List): infer R35;
  (this: infer T36, ...p: infer P36 extends List): infer R36; (this: infer T37, ...p: infer P37 extends List): infer R37;
  (this: infer T38, ...p: infer P38 extends List): infer R38; (this: infer T39, ...p: infer P39 extends List): infer R39;
  (this: infer T40, ...p: infer P40 extends List): infer R40; (this: infer T41, ...p: infer P41 extends List): infer R41;
  (this: infer T42, ...p: infer P42 extends List): infer R42; (this: infer T43, ...p: infer P43 extends List): infer R43;
  (this: infer T44, ...p: infer P44 extends List): infer R44; (this: infer T45, ...p: infer P45 extends List): infer R45;
  (this: infer T46, ...p: infer P46 extends List): infer R46; (this: infer T47, ...p: infer P47 extends List): infer R47;
  (this: infer T48, ...p: infer P48 extends List): infer R48; (this: infer T49, ...p: infer P49 extends List): infer R49;
  (this: infer T50, ...p: infer P50 extends List): infer R50; (this: infer T51, ...p: infer P51 extends List): infer R51;
  (this: infer T52, ...p: infer P52 extends List): infer R52; (this: infer T53, ...p: infer P53 extends List): infer R53;
  (this: infer T54, ...p: infer P54 extends List): infer R54; (this: infer T55, ...p: infer P55 extends List): infer R55;
  (this: infer T56, ...p: infer P56 extends List): infer R56; (this: infer T57, ...p: infer P57 extends List): infer R57;
  (this: infer T58, ...p: infer P58 extends List): infer R58; (this: infer T59, ...p: infer P59 extends List): infer R59;
  (this: infer T60, ...p: infer P60 extends List): infer R60; (this: infer T61, ...p: infer P61 extends List): infer R61;
  (this: infer T62, ...p: infer P62 extends List): infer R62; (this: infer T63, ...p: infer P63 extends List): infer R63;
  (this: infer T64, ...p: infer P64 extends List): infer R64; (this: infer T65, ...p: infer P65 extends List): infer R65;
  (this: infer T66, ...p: infer P66 extends List): infer R66; (this: infer T67, ...p: infer P67 extends List): infer R67;
  (this: infer T68, ...p: infer P68 extends List): infer R68; (this: infer T69, ...p: infer P69 extends List): infer R69;
  (this: infer T70, ...p: infer P70 extends List): infer R70; (this: infer T71, ...p: infer P71 extends List): infer R71;
  (this: infer T72, ...p: infer P72 extends List): infer R72; (this: infer T73, ...p: infer P73 extends List): infer R73;
  (this: infer T74, ...p: infer P74 extends List): infer R74; (this: infer T75, ...p: infer P75 extends List): infer R75;
  (this: infer T76, ...p: infer P76 extends List): infer R76; (this: infer T77, ...p: infer P77 extends List): infer R77;
  (this: infer T78, ...p: infer P78 extends List): infer R78; (this: infer T79, ...p: infer P79 extends List): infer R79;
  (this: infer T80, ...p: infer P80 extends List): infer R80; (this: infer T81, ...p: infer P81 extends List): infer R81;
  (this: infer T82, ...p: infer P82 extends List): infer R82; (this: infer T83, ...p: infer P83 extends List): infer R83;
  (this: infer T84, ...p: infer P84 extends List): infer R84; (this: infer T85, ...p: infer P85 extends List): infer R85;
  (this: infer T86, ...p: infer P86 extends List): infer R86; (this: infer T87, ...p: infer P87 extends List): infer R87;
  (this: infer T88, ...p: infer P88 extends List): infer R88; (this: infer T89, ...p: infer P89 extends List): infer R89;
  (this: infer T90, ...p: infer P90 extends List): infer R90; (this: infer T91, ...p: infer P91 extends List): infer R91;
  (this: infer T92, ...p: infer P92 extends List): infer R92; (this: infer T93, ...p: infer P93 extends List): infer R93;
  (this: infer T94, ...p: infer P94 extends List): infer R94; (this: infer T95, ...p: infer P95 extends List): infer R95;
  (this: infer T96, ...p: infer P96 extends List): infer R96; (this: infer T97, ...p: infer P97 extends List): infer R97;
  (this: infer T98, ...p: infer P98 extends List): infer R98; (this: infer T99, ...p: infer P99 extends List): infer R99;
  (this: infer T100, ...p: infer P100 extends List): infer R100; (this: infer T101, ...p: infer P101 extends List): infer R101;
  (this: infer T102, ...p: infer P102 extends List): infer R102; (this: infer T103, ...p: infer P103 extends List): infer R103;
  (this: infer T104, ...p: infer P104 extends List): infer R104; (this: infer T105, ...p: infer P105 extends List): infer R105;
  (this: infer T106, ...p: infer P106 extends List): infer R106; (this: infer T107, ...p: infer P107 extends List): infer R107;
  (this: infer T108, ...p: infer P108 extends List): infer R108; (this: infer T109, ...p: infer P109 extends List): infer R109;
  (this: infer T110, ...p: infer P110 extends List): infer R110; (this: infer T111, ...p: infer P111 extends List): infer R111;
  (this: infer T112, ...p: infer P112 extends List): infer R112; (this: infer T113, ...p: infer P113 extends List): infer R113;
  (this: infer T114, ...p: infer P114 extends List): infer R114; (this: infer T115, ...p: infer P115 extends List): infer R115;
  (this: infer T116, ...p: infer P116 extends List): infer R116; (this: infer T117, ...p: infer P117 extends List): infer R117;
  (this: infer T118, ...p: infer P118 extends List): infer R118; (this: infer T119, ...p: infer P119 extends List): infer R119;
  (this: infer T120, ...p: infer P120 extends List): infer R120; (this: infer T121, ...p: infer P121 extends List): infer R121;
  (this: infer T122, ...p: infer P122 extends List): infer R122; (this: infer T123, ...p: infer P123 extends List): infer R123;
  (this: infer T124, ...p: infer P124 extends List): infer R124; (this: infer T125, ...p: infer P125 extends List): infer R125;
  (this: infer T126, ...p: infer P126 extends List): infer R126; (this: infer T127, ...p: infer P127 extends List): infer R127;
  (this: infer T128, ...p: infer P128 extends List): infer R128; (this: infer T129, ...p: infer P129 extends List): infer R129;
  (this: infer T130, ...p: infer P130 extends List): infer R130; (this: infer T131, ...p: infer P131 extends List): infer R131;
  (this: infer T132, ...p: infer P132 extends List): infer R132; (this: infer T133, ...p: infer P133 extends List): infer R133;
  (this: infer T134, ...p: infer P134 extends List): infer R134; (this: infer T135, ...p: infer P135 extends List): infer R135;
  (this: infer T136, ...p: infer P136 extends List): infer R136; (this: infer T137, ...p: infer P137 extends List): infer R137;
  (this: infer T138, ...p: infer P138 extends List): infer R138; (this: infer T139, ...p: infer P139 extends List): infer R139;
  (this: infer T140, ...p: infer P140 extends List): infer R140; (this: infer T141, ...p: infer P141 extends List): infer R141;
  (this: infer T142, ...p: infer P142 extends List): infer R142; (this: infer T143, ...p: infer P143 extends List): infer R143;
  (this: infer T144, ...p: infer P144 extends List): infer R144; (this: infer T145, ...p: infer P145 extends List): infer R145;
  (this: infer T146, ...p: infer P146 extends List): infer R146; (this: infer T147, ...p: infer P147 extends List): infer R147;
  (this: infer T148, ...p: infer P148 extends List): infer R148; (this: infer T149, ...p: infer P149 extends List): infer R149;
  (this: infer T150, ...p: infer P150 extends List): infer R150;
} | Function
  ? [
    [T0, P0, R0], [T1, P1, R1], [T2, P2, R2], [T3, P3, R3], [T4, P4, R4], [T5, P5, R5],
    [T6, P6, R6], [T7, P7, R7], [T8, P8, R8], [T9, P9, R9], [T10, P10, R10], [T11, P11, R11],
    [T12, P12, R12], [T13, P13, R13], [T14, P14, R14], [T15, P15, R15], [T16, P16, R16], [T17, P17, R17],
    [T18, P18, R18], [T19, P19, R19], [T20, P20, R20], [T21, P21, R21], [T22, P22, R22], [T23, P23, R23],
    [T24, P24, R24], [T25, P25, R25], [T26, P26, R26], [T27, P27, R27], [T28, P28, R28], [T29, P29, R29],
    [T30, P30, R30], [T31, P31, R31], [T32, P32, R32], [T33, P33, R33], [T34, P34, R34], [T35, P35, R35],
    [T36, P36, R36], [T37, P37, R37], [T38, P38, R38], [T39, P39, R39], [T40, P40, R40], [T41, P41, R41],
    [T42, P42, R42], [T43, P43, R43], [T44, P44, R44], [T45, P45, R45], [T46, P46, R46], [T47, P47, R47],
    [T48, P48, R48], [T49, P49, R49], [T50, P50, R50], [T51, P51, R51], [T52, P52, R52], [T53, P53, R53],
    [T54, P54, R54], [T55, P55, R55], [T56, P56, R56], [T57, P57, R57], [T58, P58, R58], [T59, P59, R59],
    [T60, P60, R60], [T61, P61, R61], [T62, P62, R62], [T63, P63, R63], [T64, P64, R64], [T65, P65, R65],
    [T66, P66, R66], [T67, P67, R67], [T68, P68, R68], [T69, P69, R69], [T70, P70, R70], [T71, P71, R71],
    [T72, P72, R72], [T73, P73, R73], [T74, P74, R74], [T75, P75, R75], [T76, P76, R76], [T77, P77, R77],
    [T78, P78, R78], [T79, P79, R79], [T80, P80, R80], [T81, P81, R81], [T82, P82, R82], [T83, P83, R83],
    [T84, P84, R84], [T85, P85, R85], [T86, P86, R86], [T87, P87, R87], [T88, P88, R88], [T89, P89, R89],
    [T90, P90, R90], [T91, P91, R91], [T92, P92, R92], [T93, P93, R93], [T94, P94, R94], [T95, P95, R95],
    [T96, P96, R96], [T97, P97, R97], [T98, P98, R98], [T99, P99, R99], [T100, P100, R100], [T101, P101, R101],
    [T102, P102, R102], [T103, P103, R103], [T104, P104, R104], [T105, P105, R105], [T106, P106, R106], [T107, P107, R107],
    [T108, P108, R108], [T109, P109, R109], [T110, P110, R110], [T111, P111, R111], [T112, P112, R112], [T113, P113, R113],
    [T114, P114, R114], [T115, P115, R115], [T116, P116, R116], [T117, P117, R117], [T118, P118, R118], [T119, P119, R119],
    [T120, P120, R120], [T121, P121, R121], [T122, P122, R122], [T123, P123, R123], [T124, P124, R124], [T125, P125, R125],
    [T126, P126, R126], [T127, P127, R127], [T128, P128, R128], [T129, P129, R129], [T130, P130, R130], [T131, P131, R131],
    [T132, P132, R132], [T133, P133, R133], [T134, P134, R134], [T135, P135, R135], [T136, P136, R136], [T137, P137, R137],
    [T138, P138, R138], [T139, P139, R139], [T140, P140, R140], [T141, P141, R141], [T142, P142, R142], [T143, P143, R143],
    [T144, P144, R144], [T145, P145, R145], [T146, P146, R146], [T147, P147, R147], [T148, P148, R148], [T149, P149, R149],
    [T150, P150, R150],
  ]
  : unknown;
