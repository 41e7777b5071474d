C     clause: 10.4, 5.7.1
C     Assigning to a substring leaves the rest of the string alone. The
C     right side may read that rest.
      CHARACTER*6 A, B, C, D
      A = 'ABCDEF'
      B = A
      C = A
      I = 2
      A(I:4) = 'X'
      B(I:3) = 'WXYZ'
      C(1:3) = C(4:6)
      D(1:2) = 'PQ'
C     expect: CHARACTER*6 'AX  EF'
      PRINT *, A
C     expect: CHARACTER*6 'AWXDEF'
      PRINT *, B
C     expect: CHARACTER*6 'DEFDEF'
      PRINT *, C
C     The rest of D is undefined, which does not matter here.
C     expect: CHARACTER*2 'PQ'
      PRINT *, D(1:2)
      END
