C     clause: 6.1.4
C     dialect: sun
C     The operand of lower rank is promoted to the type of the other.
      BYTE B
      INTEGER*2 H
      INTEGER*8 K
      DOUBLE COMPLEX Z
      B = 3
      H = 300
      I = 7
      K = 9
      R = 0.1
      Z = (0.1D0,2.0D0)
C     expect: INTEGER*2 900
      PRINT *, B*H
C     expect: INTEGER*4 307
      PRINT *, H+I
C     expect: INTEGER*8 63
      PRINT *, I*K
C     expect: REAL*4 0.7
      PRINT *, R*I
C     expect: REAL*4 3.5
      PRINT *, B+0.5
C     expect: REAL*8 0.10000000149011612D0
      PRINT *, R+0D0
C     expect: COMPLEX*16 (1.1D0,3.0D0)
      PRINT *, Z+(1.0,1.0)
      END
