C     clause: 6.6.5, 6.6.1
C     Only the first two characters are kept, so a compiler need not
C     call CF.
      CHARACTER*2 C1, C2, C3, CF
      C2 = 'AB'
      C3 = 'CD'
      C1 = C2//CF(C3)
C     expect: CHARACTER*2 'AB'
      PRINT *, C1
      END
      CHARACTER*2 FUNCTION CF(S)
      CHARACTER*2 S
      CF = S
      END
