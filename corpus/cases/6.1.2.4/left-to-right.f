C     clause: 6.1.2.4
C     A chain of sums and differences groups from the left. A leading
C     sign belongs to the first term alone.
      I = 10
      J = 4
      K = 3
C     expect: INTEGER*4 3
      PRINT *, I-J-K
C     expect: INTEGER*4 9
      PRINT *, I-J+K
C     expect: INTEGER*4 -6
      PRINT *, -I+J
C     expect: INTEGER*4 -14
      PRINT *, -I-J
C     expect: INTEGER*4 6
      PRINT *, +I-J
C     expect: INTEGER*4 -37
      PRINT *, -I*J+K
      END
