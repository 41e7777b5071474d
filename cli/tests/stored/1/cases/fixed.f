C     case-format: 1
C     clause: 15.10, 6.1.5
      I = -8
      J = 3
C     expect: INTEGER*4 -8
C     expect: INTEGER*4 -2
      PRINT *, MIN(I,J), I/J
      END
